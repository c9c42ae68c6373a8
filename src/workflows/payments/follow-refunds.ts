import { Modules } from "@medusajs/framework/utils"
import { refundPaymentWorkflow } from "@medusajs/medusa/core-flows"
import { sum } from "../../helpers/money"
import type { Payment } from "../../payments/read-checkout"
import { fromStripeAmount, toStripeAmount } from "../../providers/stripe/amounts"
import { listRepayments, refundKeyOf } from "../../providers/stripe/client"
import { type Attempt, isUnderWay } from "./attempt"

/**
 * Records the refunds that were made in Stripe's dashboard, and finishes those that a crash cut short.
 * Gives what Medusa shows as refunded beyond what Stripe has, in Stripe's smallest unit.
 */
export async function followRefunds({ container, stripe, intent }: Attempt, payment: Payment): Promise<number> {
  const { currency } = intent
  const refund = (amount: number, idempotency_key: string, note?: string): Promise<unknown> =>
    refundPaymentWorkflow(container).run({ input: { payment_id: payment.id, amount, idempotency_key, note } })

  const inStripeUnits = (amount: number): number => toStripeAmount(Number(amount), currency)
  const pending = payment.refunds.filter(({ status }) => status === "pending")
  let recorded = sum(payment.refunds.map(({ amount }) => inStripeUnits(amount)))
  if (pending.some(({ created_at }) => isUnderWay(created_at)) || !(recorded || intent.latest_charge?.amount_refunded))
    return 0
  const made = await listRepayments(stripe, intent)
  let total = sum(made.map(({ amount }) => amount))

  for (const { id, amount, idempotency_key, note } of pending) {
    const key = idempotency_key ?? id
    const isAtStripe = made.some((each) => refundKeyOf(each) === key)
    // Medusa's migration left every older refund pending, so one is made only if its money is really missing.
    if (!isAtStripe && total + inStripeUnits(amount) > recorded) continue
    await container.resolve(Modules.PAYMENT).deleteRefunds([id])
    await refund(Number(amount), key, note ?? undefined)
    if (!isAtStripe) total += inStripeUnits(amount)
  }

  // Read after Stripe's, so that a refund which has been begun meanwhile is among them.
  const known = await container.resolve(Modules.PAYMENT).listRefunds({ payment_id: payment.id })
  const keys = known.flatMap((each) => [each.id, each.idempotency_key])
  for (const each of made) {
    // One that makes up for a failed refund is in Medusa already.
    if (keys.includes(refundKeyOf(each)) || recorded + each.amount > total) continue
    await refund(fromStripeAmount(each.amount, currency), refundKeyOf(each), "Refunded at Stripe")
    recorded += each.amount
  }
  return recorded - total
}
