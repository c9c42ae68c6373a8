import { ArrowUpRightOnBox, Swatch } from "@medusajs/icons"
import { Button, Container, Heading, Text } from "@medusajs/ui"
import { type ReactElement, useState } from "react"
import { PAGE_SIZE, useDesigns, useStorefront } from "../../../hooks/storefront-designs"
import { Pager } from "../../common/pager"
import { LoadFailure } from "../../common/load-failure"
import { LoadingRows } from "../../common/loading-rows"
import { DesignFileNotice } from "../design-file-notice"
import { useDesignText } from "../use-design-text"
import { CreateDesignDrawer } from "./create-design-drawer"
import { DesignTable } from "./design-table"
import { ImportDesignDrawer } from "./import-design-drawer"

export function DesignList(): ReactElement {
  const { t } = useDesignText()
  const [page, setPage] = useState(0)
  const [drawer, setDrawer] = useState<"create" | "import">()
  const designs = useDesigns(page)
  const storefront = useStorefront().data?.storefront
  const isStarterLive = page === 0 && designs.data?.storefront_designs[0]?.is_live === false

  return (
    <div className="flex flex-col gap-y-3">
      <DesignFileNotice />
      <Container className="divide-y overflow-hidden p-0">
        <div className="flex flex-wrap items-center justify-between gap-3 px-6 py-4">
          <div>
            <Heading>{t("title")}</Heading>
            <Text size="small" className="text-ui-fg-subtle">
              {t(isStarterLive ? "list.nonePublished" : "list.subtitle")}
            </Text>
          </div>
          <div className="flex flex-wrap gap-2">
            {storefront && (
              <Button size="small" variant="secondary" asChild>
                <a href={storefront.url} target="_blank" rel="noreferrer">
                  {t("viewShop")} <ArrowUpRightOnBox />
                </a>
              </Button>
            )}
            <Button size="small" variant="secondary" onClick={() => setDrawer("import")}>
              {t("import.action")}
            </Button>
            <Button size="small" onClick={() => setDrawer("create")}>
              {t("create.action")}
            </Button>
          </div>
        </div>
        {designs.isPending && <LoadingRows />}
        {designs.isError && <LoadFailure title={t("list.failed")} error={designs.error} onRetry={designs.refetch} />}
        {designs.isSuccess && designs.data.count === 0 && (
          <div className="flex flex-col items-center gap-y-3 px-6 py-16 text-center">
            <Swatch className="text-ui-fg-subtle" />
            <div>
              <Text size="small" weight="plus">
                {t("list.emptyTitle")}
              </Text>
              <Text size="small" className="text-ui-fg-subtle">
                {t("list.emptyText")}
              </Text>
            </div>
            <Button size="small" variant="secondary" onClick={() => setDrawer("create")}>
              {t("list.choosePreset")}
            </Button>
          </div>
        )}
        {designs.isSuccess && designs.data.count > 0 && (
          <div>
            <DesignTable designs={designs.data.storefront_designs} />
            <Pager page={page} size={PAGE_SIZE} count={designs.data.count} onChange={setPage} />
          </div>
        )}
      </Container>
      {drawer === "create" && <CreateDesignDrawer onClose={() => setDrawer(undefined)} />}
      {drawer === "import" && <ImportDesignDrawer onClose={() => setDrawer(undefined)} />}
    </div>
  )
}
