import { Plus } from "@medusajs/icons"
import type { ReactNode } from "react"

export function Disclosure({
  title,
  open,
  children,
}: {
  title: string
  open?: boolean
  children: ReactNode
}): ReactNode {
  return (
    <details open={open} className="group border-b first:border-t">
      <summary className="flex cursor-pointer list-none items-center justify-between gap-4 py-4 font-medium [&::-webkit-details-marker]:hidden">
        {title}
        <Plus aria-hidden className="shrink-0 transition-transform group-open:rotate-45" />
      </summary>
      <div className="text-shop-muted pb-5">{children}</div>
    </details>
  )
}
