import type { ShoppingBag } from "@medusajs/icons"
import type { ReactNode } from "react"

type ItemFaceProps = { icon: typeof ShoppingBag; label: string; display: "text" | "icon" }

/** A header item's icon or word. Small screens get the icon, and screen readers always get the word. */
export function ItemFace({ icon: Icon, label, display }: ItemFaceProps): ReactNode {
  return (
    <>
      <Icon aria-hidden className={display === "text" ? "size-[18px] lg:hidden" : "size-[18px]"} />
      <span className={display === "text" ? "max-lg:sr-only" : "sr-only"}>{label}</span>
    </>
  )
}
