import { Button, Text } from "@medusajs/ui"
import type { ReactElement } from "react"
import { PAGE_SIZE } from "../../hooks/storefront-designs"
import { useDesignText } from "./use-design-text"

type PagerProps = { page: number; count: number; onChange: (page: number) => void }

export function Pager({ page, count, onChange }: PagerProps): ReactElement | null {
  const { t } = useDesignText()
  const pages = Math.max(Math.ceil(count / PAGE_SIZE), page + 1)
  if (pages === 1) return null
  return (
    <div className="flex items-center justify-end gap-x-2 px-4 py-3">
      <Text size="small" className="text-ui-fg-subtle">
        {t("pager.position", { page: page + 1, pages })}
      </Text>
      <Button size="small" variant="transparent" disabled={page === 0} onClick={() => onChange(page - 1)}>
        {t("pager.previous")}
      </Button>
      <Button size="small" variant="transparent" disabled={page + 1 >= pages} onClick={() => onChange(page + 1)}>
        {t("pager.next")}
      </Button>
    </div>
  )
}
