import type { ComponentConfig } from "@design/catalogue"
import { ShoppingBag, User } from "@medusajs/icons"
import { clx } from "@medusajs/ui"
import type { ReactNode } from "react"
import { ShopLink } from "@/components/ui/shop-link"
import { itemCount, retrieveCart } from "@/lib/data/cart"
import type { NodeProps } from "../types"
import { ItemFace } from "./item-face"

export function HeaderAccount({ label, display }: ComponentConfig<"HeaderAccount">): ReactNode {
  return (
    <ShopLink href="/account" className="header-item">
      <ItemFace icon={User} label={label || "Account"} display={display} />
    </ShopLink>
  )
}

export async function HeaderCart({ config }: NodeProps<"HeaderCart">): Promise<ReactNode> {
  // The way to the cart stays even when its count cannot be had.
  const count = await retrieveCart().then(itemCount, () => undefined)
  const label = (config.label || "Cart") + (count === undefined ? "" : ` (${count})`)
  return (
    <ShopLink href="/cart" className="header-item relative">
      <ItemFace icon={ShoppingBag} label={label} display={config.display} />
      {count ? (
        <span
          aria-hidden
          className={clx(
            "bg-shop-primary text-shop-on-primary absolute top-0.5 -right-0.5 min-w-4 rounded-full px-1 text-center text-[10px] leading-4 font-semibold",
            config.display === "text" && "lg:hidden",
          )}
        >
          {count > 99 ? "99+" : count}
        </span>
      ) : null}
    </ShopLink>
  )
}
