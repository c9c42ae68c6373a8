import { ArrowUpRightOnBox } from "@medusajs/icons"
import { Button, Text } from "@medusajs/ui"
import type { ReactElement, ReactNode } from "react"
import { PAGE_SIZE } from "../../hooks/erpnext"
import { useErpnextText } from "./use-erpnext-text"

export const LINK =
  "text-ui-fg-interactive hover:text-ui-fg-interactive-hover txt-compact-small inline-flex items-center gap-x-1"

export function ExternalLink({ href, children }: { href: string; children: ReactNode }): ReactElement {
  return (
    <a href={href} target="_blank" rel="noreferrer" className={LINK}>
      <span className="break-all">{children}</span>
      <ArrowUpRightOnBox aria-hidden className="shrink-0" />
    </a>
  )
}

export function Fact({ label, children }: { label: string; children: ReactNode }): ReactElement {
  return (
    <div className="text-ui-fg-subtle txt-compact-small grid grid-cols-2 items-center gap-x-4 px-6 py-3">
      <span className="font-medium">{label}</span>
      <div className="min-w-0 break-words">{children}</div>
    </div>
  )
}

export function Empty({ children }: { children: ReactNode }): ReactElement {
  return (
    <Text size="small" className="text-ui-fg-subtle px-6 py-8 text-center">
      {children}
    </Text>
  )
}

type PagerProps = { page: number; count: number; onChange: (page: number) => void }

export function Pager({ page, count, onChange }: PagerProps): ReactElement | null {
  const { t } = useErpnextText()
  const pages = Math.max(Math.ceil(count / PAGE_SIZE), page + 1)
  if (pages === 1) return null
  return (
    <div className="txt-compact-small text-ui-fg-subtle flex items-center justify-end gap-x-2 px-4 py-3">
      {t("pager.position", { page: page + 1, pages })}
      {(["previous", "next"] as const).map((label, index) => {
        const target = index ? page + 1 : page - 1
        return (
          <Button
            key={label}
            size="small"
            variant="transparent"
            disabled={target < 0 || target >= pages}
            onClick={() => onChange(target)}
          >
            {t(`pager.${label}`)}
          </Button>
        )
      })}
    </div>
  )
}
