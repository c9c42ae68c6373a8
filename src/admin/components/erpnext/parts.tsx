import { ArrowUpRightOnBox } from "@medusajs/icons"
import { Text } from "@medusajs/ui"
import type { ReactElement, ReactNode } from "react"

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
