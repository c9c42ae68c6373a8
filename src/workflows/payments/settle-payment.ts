import type { MedusaContainer } from "@medusajs/framework/types"
import { nextLookAtUnpaid } from "../../payments/assess"
import { readCheckout } from "../../payments/read-checkout"
import { paymentsOf, stripeOf } from "../../payments/resolve"
import { withPaymentLock } from "../../payments/tasks"
import { readIntent } from "../../providers/stripe/client"
import { isCommitted } from "../../providers/stripe/release"
import { reread, type Settled, type SettleOptions } from "./attempt"
import { followOrder } from "./follow-order"
import { addMissingTransactions } from "./missing-transactions"
import { placePaidOrder } from "./place-paid-order"
import { releasePayment } from "./release-payment"

async function lastOutcome(container: MedusaContainer, collectionId: string): Promise<Settled> {
  const { order_id, release_reason } =
    (await paymentsOf(container).findCardRecord({ payment_collection_id: collectionId })) ?? {}
  if (order_id) return { outcome: { status: "placed", order_id } }
  return { outcome: release_reason ? { status: "released", message: release_reason } : { status: "unpaid" } }
}

async function settle(container: MedusaContainer, collectionId: string, options: SettleOptions): Promise<Settled> {
  const stripe = stripeOf(container)
  const checkout = stripe && (await readCheckout(container, collectionId))
  const intent = checkout && (await readIntent(stripe, checkout.intentId))
  if (checkout && !intent && !checkout.order) return { outcome: { status: "unpaid" } }
  if (!intent) return lastOutcome(container, collectionId)

  const attempt = { ...options, container, stripe, checkout, intent }
  const record = await paymentsOf(container).findCardRecord({ id: intent.id })
  if (record?.state === "released") return releasePayment(attempt)
  if (record) return followOrder(attempt)

  const placed = checkout.cart ? await placePaidOrder(attempt) : Boolean(checkout.order) && isCommitted(intent)
  if (placed instanceof Error) return releasePayment(attempt, placed)
  if (placed) {
    const ordered = await reread(attempt)
    await addMissingTransactions(ordered, { isOurs: true })
    return followOrder(ordered)
  }
  const checkAt = intent.status === "canceled" ? undefined : nextLookAtUnpaid(new Date(checkout.session.created_at))
  return { outcome: { status: "unpaid" }, checkAt }
}

/**
 * Reads a card payment at Stripe, and makes the shop agree with it: a paid cart becomes an order or gets its money back,
 * and an order gets its captures, refunds and warnings. Browser, webhook, poll and timer all take this one path.
 * Nothing is undone: each write can be repeated, and the next call finishes what one left.
 */
export function settlePayment(
  container: MedusaContainer,
  collectionId: string,
  options: SettleOptions = {},
): Promise<Settled> {
  return withPaymentLock(container, collectionId, () => settle(container, collectionId, options))
}
