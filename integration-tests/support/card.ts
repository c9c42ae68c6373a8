import { intentOf } from "../simulators/stripe/browser"
import { confirm, WAYS_TO_PAY } from "../simulators/stripe/payments"
import type { StripeSimulator } from "../simulators/stripe/server"
import type { Client } from "./clients"

export const CARD = "pp_stripe_stripe"

/** What the storefront does when the shopper presses the button. `pay` is then the browser's part. */
export async function beginCardPayment(store: Client, stripe: StripeSimulator, cart_id: string, more = {}) {
  const { id } = (await store("/payment-collections", { cart_id })).payment_collection
  const { payment_collection } = await store(`/payment-collections/${id}/payment-sessions`, {
    provider_id: CARD,
    ...more,
  })
  const intent = intentOf(stripe, payment_collection.payment_sessions[0].data.client_secret)
  return {
    ...{ cart_id, id, intent },
    pay: (way: keyof typeof WAYS_TO_PAY = "accepted") =>
      confirm(stripe, intent, WAYS_TO_PAY[way], "https://shop.example.com"),
    comeBack: async () => (await store(`/checkout/payments/${id}/settle`, {})).payment,
  }
}

/** What the shopper has paid or has on hold, in Stripe's smallest unit. */
export function moneyOf({ charges }: StripeSimulator, { id }: { id: string }) {
  const own = charges.filter(({ payment_intent, status }) => payment_intent === id && status === "succeeded")
  return own.reduce((total, { amount, amount_refunded }) => total + amount - amount_refunded, 0)
}
