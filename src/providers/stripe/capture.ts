import type Stripe from "stripe"
import { stepOf, toStripeAmount } from "./amounts"
import type { Intent } from "./client"

/** Takes up to `amount` of a hold, in Stripe's smallest unit. Stripe releases the rest. Medusa's provider always takes all. */
export async function captureIntent(stripe: Stripe, { id, currency }: Intent, amount: number): Promise<Intent> {
  const amount_to_capture = amount - (amount % toStripeAmount(stepOf(currency), currency))
  return (await stripe.paymentIntents.capture(id, { amount_to_capture, expand: ["latest_charge"] })) as Intent
}
