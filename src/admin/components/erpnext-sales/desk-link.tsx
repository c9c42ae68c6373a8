import { ArrowUpRightOnBox } from "@medusajs/icons"
import type { ReactElement } from "react"
import { useSalesText } from "./use-sales-text"

export const LINK =
  "text-ui-fg-interactive hover:text-ui-fg-interactive-hover focus-visible:shadow-borders-focus rounded-sm outline-none"

export function DeskLink({ name, url }: { name: string; url: string }): ReactElement {
  const { t } = useSalesText()
  return (
    <a
      href={url}
      target="_blank"
      rel="noreferrer"
      aria-label={t("opensErpnext", { name })}
      className={`${LINK} inline-flex items-center gap-1`}
    >
      <span className="min-w-0 wrap-anywhere">{name}</span>
      <ArrowUpRightOnBox className="shrink-0" />
    </a>
  )
}
