import { Skeleton } from "@medusajs/ui"
import type { ReactElement } from "react"
import { useTranslation } from "react-i18next"

export function LoadingRows({ rows = 3 }: { rows?: number }): ReactElement {
  const { t } = useTranslation("suite")
  return (
    <div role="status" aria-label={t("loading")} className="flex flex-col gap-y-3 px-6 py-4">
      {Array.from({ length: rows }, (_, row) => (
        <Skeleton key={row} className="h-8 w-full" />
      ))}
    </div>
  )
}
