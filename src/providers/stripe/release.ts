import type Stripe from "stripe"
import { type Intent, readIntent, stripeErrorOf } from "./client"

const isKept = ({ status, latest_charge }: Intent): boolean => status === "succeeded" && !latest_charge?.refunded

/** Whether the shopper's money is taken, held or on its way. */
export const isCommitted = (intent: Intent): boolean =>
  isKept(intent) || intent.status === "requires_capture" || intent.status === "processing"

/** Leaves the shopper with their money: cancels the payment, or refunds it if it has gone through. */
export async function releaseIntent(stripe: Stripe, id: string): Promise<void> {
  let intent = await readIntent(stripe, id)
  if (intent && intent.status !== "succeeded" && intent.status !== "canceled") {
    try {
      return void (await stripe.paymentIntents.cancel(id))
    } catch (error) {
      // The shopper may have paid in this very moment.
      intent = stripeErrorOf(error)?.code === "payment_intent_unexpected_state" ? await readIntent(stripe, id) : null
      if (intent?.status !== "succeeded" && intent?.status !== "canceled") throw error
    }
  }
  if (!intent || !isKept(intent)) return
  await stripe.refunds.create({ payment_intent: id }).catch((error) => {
    if (stripeErrorOf(error)?.code !== "charge_already_refunded") throw error
  })
}
