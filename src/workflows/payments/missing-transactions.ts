import { Modules } from "@medusajs/framework/utils"
import { type Attempt, isUnderWay } from "./attempt"

/**
 * An order learns of a capture or a refund through a transaction, which a crash can leave out. Says whether one is still
 * under way in a workflow of Medusa's, which will add its own. `isOurs` says that none can be.
 */
export async function addMissingTransactions(
  { container, checkout: { order, session } }: Attempt,
  { isOurs = false } = {},
): Promise<boolean> {
  if (!order || !session.payment) return false
  const orders = container.resolve(Modules.ORDER)
  const { captures, refunds } = session.payment
  const transactions = await orders.listOrderTransactions({ order_id: order.id })
  // Cancelling books its refund under the payment's id.
  const isBookedAsOne = transactions.some(({ reference_id }) => reference_id === session.payment?.id)
  const missing = [
    ...captures.map((each) => ({ ...each, reference: "capture" })),
    ...(isBookedAsOne ? [] : refunds.map((each) => ({ ...each, reference: "refund", amount: -each.amount }))),
  ].filter(({ id }) => !transactions.some(({ reference_id }) => reference_id === id))

  if (!isOurs && missing.some(({ created_at }) => isUnderWay(created_at))) return true
  for (const { id: reference_id, reference, amount } of missing)
    await orders.addOrderTransactions({
      order_id: order.id,
      currency_code: session.currency_code,
      reference,
      reference_id,
      amount,
    })
  return false
}
