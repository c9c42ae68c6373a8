import { XMark } from "@medusajs/icons"
import { cookies } from "next/headers"
import type { ReactNode } from "react"
import { FreeShippingProgress, loadFreeShipping } from "@/components/cart/free-shipping-progress"
import { dismissNudge } from "@/lib/actions/nudge"
import { NUDGE_COOKIE } from "@/lib/cookies"
import { retrieveCart } from "@/lib/data/cart"
import { getVisit } from "@/lib/visit"
import { Placeholder } from "../parts/placeholder"
import type { NodeProps } from "../types"

const CORNER = "rounded-field fixed right-4 z-20 w-[min(22rem,calc(100vw-2rem))]"

export async function FreeShippingPriceNudge({
  config,
  context,
}: NodeProps<"FreeShippingPriceNudge">): Promise<ReactNode> {
  const isPopup = config.variant === "popup"
  if (context.preview) {
    return (
      <Placeholder label="Free shipping progress" className={isPopup ? `${CORNER} bottom-12 py-3` : "py-2"}>
        Shown to a shopper with a cart, when an order total earns free shipping.
      </Placeholder>
    )
  }
  // The cart page shows the progress itself.
  if ((await getVisit()).path === "/cart") return null
  const progress = await loadFreeShipping(await retrieveCart())
  if (!progress) return null

  if (!isPopup) {
    return (
      <section aria-label="Free shipping" className="bg-shop-surface border-b px-4 py-3 *:mx-auto *:max-w-md">
        <FreeShippingProgress {...progress} />
      </section>
    )
  }
  if (progress.remaining === 0 || (await cookies()).has(NUDGE_COOKIE)) return null
  return (
    <section
      aria-label="Free shipping"
      data-tone="page"
      data-nudge
      className={`${CORNER} bottom-4 border p-4 pr-12 shadow-lg [[data-nudge]~*_&]:hidden`}
    >
      <FreeShippingProgress {...progress} />
      <form action={dismissNudge} className="absolute top-1 right-1">
        <button aria-label="Dismiss" className="header-item">
          <XMark aria-hidden />
        </button>
      </form>
    </section>
  )
}
