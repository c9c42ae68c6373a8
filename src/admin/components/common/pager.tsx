import { Button, Text } from "@medusajs/ui"
import type { ReactElement } from "react"
import { useTranslation } from "react-i18next"

type PagerProps = { page: number; count: number; size: number; onChange: (page: number) => void }

export function Pager({ page, count, size, onChange }: PagerProps): ReactElement | null {
  const { t } = useTranslation("suite", { keyPrefix: "pager" })
  const pages = Math.max(Math.ceil(count / size), page + 1)
  if (pages === 1) return null
  return (
    <div className="flex items-center justify-end gap-x-2 px-4 py-3">
      <Text size="small" className="text-ui-fg-subtle">
        {t("position", { page: page + 1, pages })}
      </Text>
      <Button size="small" variant="transparent" disabled={page === 0} onClick={() => onChange(page - 1)}>
        {t("previous")}
      </Button>
      <Button size="small" variant="transparent" disabled={page + 1 >= pages} onClick={() => onChange(page + 1)}>
        {t("next")}
      </Button>
    </div>
  )
}
