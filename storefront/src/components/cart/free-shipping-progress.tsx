import type { ReactNode } from "react"
import { type Cart, itemCount } from "@/lib/data/cart"
import { listShippingOptions } from "@/lib/data/shipping"
import { type FreeShipping, freeShippingFor } from "@/lib/free-shipping"
import { formatMoney } from "@/lib/money"

type Progress = FreeShipping & { currency: string }

/** Undefined without a cart, or when no total earns free shipping. */
export async function loadFreeShipping(cart: Cart | null): Promise<Progress | undefined> {
  if (!cart || itemCount(cart) === 0) return undefined
  const progress = freeShippingFor(cart, await listShippingOptions(cart.id))
  return progress && { ...progress, currency: cart.currency_code }
}

export function FreeShippingProgress({ threshold, remaining, currency }: Progress): ReactNode {
  const percent = remaining === 0 ? 100 : Math.floor((1 - remaining / threshold) * 100)
  return (
    <div className="text-sm">
      <p>
        {remaining === 0
          ? "Your order qualifies for free shipping."
          : `Add ${formatMoney(remaining, currency)} more for free shipping.`}
      </p>
      <div aria-hidden className="bg-shop-border mt-2 h-1.5 overflow-hidden rounded-full">
        <div className="bg-shop-accent h-full transition-[width]" style={{ width: `${percent}%` }} />
      </div>
    </div>
  )
}
