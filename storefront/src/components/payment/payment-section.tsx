import type { ReactNode } from "react"
import type { Cart } from "@/lib/data/cart"
import { listPaymentMethods } from "@/lib/data/payment"
import { Notice } from "../ui/notice"
import { PaymentChoices } from "./payment-choices"

/** Nothing for a cart that costs nothing. */
export async function PaymentSection({ cart }: { cart: Cart }): Promise<ReactNode> {
  if (cart.total <= 0) return null
  const methods = await listPaymentMethods(cart.id)
  return (
    <section aria-labelledby="payment-heading" className="space-y-4">
      <h2 id="payment-heading" className="text-xl">
        Payment
      </h2>
      {methods.length > 0 && <PaymentChoices methods={methods} />}
      {methods.every(({ refusal }) => refusal) && (
        <Notice kind="error">
          The shop cannot take payment for this cart. Your cart is saved; contact the shop to order.
        </Notice>
      )}
    </section>
  )
}
