import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import { z } from "@medusajs/framework/zod"
import { paymentsOf } from "./resolve"

/** The events to choose for the webhook in Stripe's dashboard. */
export const STRIPE_EVENTS = [
  "payment_intent.succeeded",
  "payment_intent.amount_capturable_updated",
  "payment_intent.processing",
  "payment_intent.payment_failed",
  "payment_intent.canceled",
  "charge.refunded",
  "charge.refund.updated",
  "charge.dispute.created",
  "charge.dispute.closed",
]

const eventSchema = z.object({
  data: z.object({
    object: z.object({
      payment_intent: z.string().regex(/^\w+$/).nullish(),
      metadata: z.object({ session_id: z.string().regex(/^\w+$/).optional() }).nullish(),
    }),
  }),
})

/**
 * The payment collection that an event is about. None for another shop's payment in the same Stripe account.
 * Nothing else is taken from the event: it is a hint to read the payment again, so a late or repeated one is harmless.
 */
export async function collectionOfEvent(container: MedusaContainer, event: unknown): Promise<string | undefined> {
  const { payment_intent, metadata } = eventSchema.safeParse(event).data?.data.object ?? {}
  const record = payment_intent ? await paymentsOf(container).findCardRecord({ id: payment_intent }) : undefined
  if (record || !metadata?.session_id) return record?.payment_collection_id
  const [session] = await container
    .resolve(Modules.PAYMENT)
    .listPaymentSessions({ id: metadata.session_id }, { select: ["payment_collection_id"] })
  return session?.payment_collection_id
}
