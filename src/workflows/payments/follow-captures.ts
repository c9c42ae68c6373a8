import { Modules, PaymentCollectionStatus } from "@medusajs/framework/utils"
import { capturePaymentWorkflow } from "@medusajs/medusa/core-flows"
import { sum } from "../../helpers/money"
import { readOrderStatus } from "../../orders/read-order-status"
import { readPlacedOrder } from "../../orders/read-placed-order"
import type { Payment } from "../../payments/read-checkout"
import { captureIntent } from "../../providers/stripe/capture"
import { fromStripeAmount, toStripeAmount } from "../../providers/stripe/amounts"
import type { Intent } from "../../providers/stripe/client"
import type { Attempt } from "./attempt"

export const capturedOf = ({ captures }: Payment, currency: string): number =>
  toStripeAmount(sum(captures.map(({ amount }) => Number(amount))), currency)

/** What to take of a hold now: nothing before the first parcel leaves, and then no more than the order still costs. */
async function dueOf({ container, intent, editedTotal }: Attempt, orderId: string): Promise<number> {
  const status = await readOrderStatus(container, orderId)
  if (!status || status.canceled_at) return 0
  if (editedTotal === undefined && ["preparing", "ready_for_pickup"].includes(status.delivery)) return 0
  const total = editedTotal ?? (await readPlacedOrder(container, orderId))?.total ?? 0
  const open = total - status.payment.paid + status.payment.refunded
  return Math.min(toStripeAmount(open, intent.currency), intent.amount)
}

/** Captures a hold that is due, and records what Stripe has captured, whoever asked for it. */
export async function followCaptures(attempt: Attempt, orderId: string, payment: Payment): Promise<Intent> {
  const { container, stripe, checkout } = attempt
  let { intent } = attempt
  const recorded = capturedOf(payment, intent.currency)
  const due = intent.status === "requires_capture" ? recorded || (await dueOf(attempt, orderId)) : 0
  if (due > 0) intent = await captureIntent(stripe, intent, due)
  if (intent.status !== "succeeded") return intent

  if (intent.amount_received > recorded) {
    const amount = fromStripeAmount(intent.amount_received - recorded, intent.currency)
    await capturePaymentWorkflow(container).run({ input: { payment_id: payment.id, amount } })
  } else if (recorded === intent.amount && ["not_paid", "awaiting", "authorized"].includes(checkout.status)) {
    // A crash came between the capture and its collection's sums.
    const sums = {
      status: PaymentCollectionStatus.COMPLETED,
      authorized_amount: payment.amount,
      captured_amount: payment.amount,
    }
    await container.resolve(Modules.PAYMENT).updatePaymentCollections(checkout.id, sums)
  }
  return intent
}
