import { Modules, PaymentEvents } from "@medusajs/framework/utils"
import { alertMerchant } from "../../mail/alert-merchant"
import { readOrderStatus } from "../../orders/read-order-status"
import { assess, describeIntent } from "../../payments/assess"
import { orderNumberOf } from "../../payments/read-checkout"
import { paymentsOf } from "../../payments/resolve"
import { readIntent } from "../../providers/stripe/client"
import { isCommitted, releaseIntent } from "../../providers/stripe/release"
import { type Attempt, isUnderWay, reread, type Settled, UNDER_WAY_MS } from "./attempt"
import { followCaptures } from "./follow-captures"
import { followRefunds } from "./follow-refunds"
import { markUnpaid } from "./mark-unpaid"
import { addMissingTransactions } from "./missing-transactions"

/** A payment that settles late has no record in Medusa until it has gone through. */
async function authorize(attempt: Attempt): Promise<Attempt> {
  const { container, checkout, intent } = attempt
  const { session } = checkout
  if (
    session.payment ||
    !isCommitted(intent) ||
    (intent.status === "processing" && session.status === "pending_authorization")
  )
    return attempt
  const payment = await container.resolve(Modules.PAYMENT).authorizePaymentSession(session.id, {})
  const authorized = await reread(attempt)
  await addMissingTransactions(authorized, { isOurs: true })
  if (payment && intent.status === "succeeded")
    await container.resolve(Modules.EVENT_BUS).emit({ name: PaymentEvents.CAPTURED, data: { id: payment.id } })
  return authorized
}

/** Brings an order's payment in line with Stripe's, and notes what needs the merchant. */
export async function followOrder(found: Attempt): Promise<Settled> {
  const { container, stripe } = found
  const order = found.checkout.order
  if (!order) return { outcome: { status: "unpaid" } }
  const outcome = { status: "placed", order_id: order.id } as const
  const soon = { outcome, checkAt: new Date(Date.now() + UNDER_WAY_MS) }
  const isCanceled = order.status === "canceled"

  const attempt = await authorize(found)
  const { payment } = attempt.checkout.session
  const isDisputed = attempt.intent.latest_charge?.disputed
  // Medusa cancels an order even when it could not give the money back, and only logs that.
  if (isCanceled && isCommitted(attempt.intent) && attempt.intent.status !== "processing" && !isDisputed) {
    await releaseIntent(stripe, attempt.intent.id)
    attempt.intent = (await readIntent(stripe, attempt.intent.id)) ?? attempt.intent
  }
  if (payment) attempt.intent = await followCaptures(attempt, order.id, payment)
  const unrefunded = payment ? await followRefunds(attempt, payment) : 0
  const isBusy = await addMissingTransactions(await reread(attempt))

  const { intent } = attempt
  // While Medusa cancels an order, the hold goes first.
  if (
    !isCanceled &&
    intent.canceled_at &&
    intent.cancellation_reason !== "automatic" &&
    isUnderWay(intent.canceled_at * 1000)
  )
    return soon
  if (!isCommitted(intent) && intent.status !== "succeeded") await markUnpaid(attempt)

  const dispute = isDisputed
    ? (await stripe.disputes.list({ payment_intent: intent.id, limit: 1 })).data.at(0)
    : undefined
  const isOwed = !isCommitted(intent) && Boolean((await readOrderStatus(container, order.id))?.payment.outstanding)
  const number = orderNumberOf(order)
  const { problem, checkAt, ...state } = assess({ intent, dispute, unrefunded, order: { number, isCanceled, isOwed } })

  if (problem)
    await alertMerchant(container, {
      key: `${intent.id} ${problem.code}`,
      message: problem.message,
      path: `/orders/${order.id}`,
    })
  const record = { ...describeIntent(intent), ...state, problem: problem?.message ?? null }
  await paymentsOf(container).saveCardRecord({
    ...record,
    payment_collection_id: attempt.checkout.id,
    order_id: order.id,
  })
  // Only a courtesy to whoever reads Stripe's dashboard.
  if (!intent.description)
    await stripe.paymentIntents.update(intent.id, { description: `Order ${number}` }).catch(() => undefined)
  return isBusy ? soon : { outcome, checkAt }
}
