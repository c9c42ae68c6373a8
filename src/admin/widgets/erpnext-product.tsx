import { defineWidgetConfig } from "@medusajs/admin-sdk"
import type { AdminProduct, DetailWidgetProps } from "@medusajs/framework/types"
import { Alert, Button, Container, toast } from "@medusajs/ui"
import { useQueryClient } from "@tanstack/react-query"
import { Fragment, type ReactElement, useEffect } from "react"
import { useNavigate } from "react-router-dom"
import { ActionError } from "../components/common/action-error"
import { Loaded } from "../components/common/loaded"
import { Section } from "../components/common/section"
import { ExternalLink, Fact } from "../components/erpnext/parts"
import { useErpnextText } from "../components/erpnext/use-erpnext-text"
import { useProductSources, useSyncProduct } from "../hooks/erpnext"

const ErpnextProductWidget = ({ data: product }: DetailWidgetProps<AdminProduct>): ReactElement | null => {
  const { t, time } = useErpnextText()
  const query = useProductSources(product.id)
  const sync = useSyncProduct()
  const client = useQueryClient()
  const navigate = useNavigate()

  const isWaiting = query.data?.sources.some((source) => source.pictures_pending)
  useEffect(() => {
    // Medusa's own sections show the pictures once the wait has ended.
    if (isWaiting) return () => void client.invalidateQueries({ queryKey: ["products"] })
  }, [isWaiting, client])

  if (query.isError) {
    return (
      <Container className="p-0">
        <Loaded query={query} failure={t("product.loadFailed")} />
      </Container>
    )
  }
  // No placeholder: most products have no source, and their pages must not jump.
  if (!query.data?.sources.length) return null

  const runSync = async (): Promise<void> => {
    const { counts } = (await sync.mutateAsync(product.id).catch(() => null)) ?? {}
    if (!counts || counts.failed) return
    toast.success(t(counts.deleted ? "product.deleted" : counts.updated ? "product.updated" : "product.unchanged"))
    if (counts.deleted) await navigate("/products")
    await client.invalidateQueries()
  }
  const action = (
    <Button size="small" variant="secondary" isLoading={sync.isPending} onClick={() => void runSync()}>
      {t("syncNow")}
    </Button>
  )

  return (
    <Section title={t("title")} subtitle={t("product.subtitle")} actions={action}>
      <ActionError error={sync.error} className="px-6 py-4" />
      {query.data.sources.map(({ listing, item_code, erpnext_url, synced_at, pictures_pending, failure }) => (
        <Fragment key={listing}>
          <Fact label={t("product.source")}>
            <ExternalLink href={erpnext_url}>{item_code}</ExternalLink>
          </Fact>
          <Fact label={t("product.lastSync")}>{time(synced_at)}</Fact>
          {pictures_pending && <Fact label={t("product.pictures")}>{t("product.picturesPending")}</Fact>}
          {failure && (
            <div className="px-6 py-4">
              <Alert variant={failure.severity} className="break-words whitespace-pre-line">
                {failure.message} {failure.advice}
              </Alert>
            </div>
          )}
        </Fragment>
      ))}
    </Section>
  )
}

export const config = defineWidgetConfig({ id: "erpnext-product", zone: "product.details.side.after" })

export default ErpnextProductWidget
