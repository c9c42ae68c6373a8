import { ChevronDownMini, Plus } from "@medusajs/icons"
import type { ReactNode } from "react"

/** Beside filters, the cross that a plus turns into would be taken for "clear", so they get a chevron. */
type DisclosureProps = { title: string; open?: boolean; icon?: "plus" | "chevron"; children: ReactNode }

export function Disclosure({ title, open, icon = "plus", children }: DisclosureProps): ReactNode {
  const [Icon, turn] = icon === "plus" ? [Plus, "group-open:rotate-45"] : [ChevronDownMini, "group-open:rotate-180"]
  return (
    <details open={open} className="group border-b first:border-t">
      <summary className="flex cursor-pointer list-none items-center justify-between gap-4 py-4 font-medium [&::-webkit-details-marker]:hidden">
        {title}
        <Icon aria-hidden className={`shrink-0 transition-transform ${turn}`} />
      </summary>
      <div className="text-shop-muted pb-5">{children}</div>
    </details>
  )
}
