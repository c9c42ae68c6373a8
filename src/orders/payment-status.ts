import { roundMoney, sum } from "../helpers/money"
import type { OrderStatus, PaymentState } from "../helpers/order-status"
import type { PlacedOrder } from "./read-placed-order"

type Payment = PlacedOrder["payment_collections"][number]["payments"][number]

const totalOf = (rows: { amount: number }[]): number => sum(rows.map(({ amount }) => amount))
const isManual = ({ provider_id }: Payment): boolean => provider_id.startsWith("pp_system")

/** A manual payment counts as authorised in Medusa, although no money has moved. A card's hold does cover the order. */
export function paymentStatusOf(order: PlacedOrder): Pick<OrderStatus, "payment" | "refunds"> {
  const round = (amount: number): number => roundMoney(amount, order.currency_code)
  const payments = order.payment_collections.flatMap((each) => each.payments)
  const sessions = order.payment_collections.flatMap((each) => each.payment_sessions)
  const refunds = payments
    .flatMap((each) => each.refunds)
    .filter(({ status }) => status !== "failed")
    .sort((a, b) => a.created_at.localeCompare(b.created_at))
  const cards = payments.filter((each) => !isManual(each))
  const holds = cards.filter((each) => !each.canceled_at)

  const captured = totalOf(payments.flatMap((each) => each.captures))
  const held = totalOf(holds) - totalOf(holds.flatMap((each) => each.captures))
  const processing = totalOf(sessions.filter(({ status }) => status === "pending_authorization"))
  const isCanceled = order.status === "canceled"
  // Medusa takes received returns and goodwill refunds off the total, but not a return that is refunded on its way.
  const unsettled = (isCanceled ? 0 : order.total) - captured + totalOf(refunds)
  const refundedEarly = Math.min(totalOf(refunds), sum(order.items.map((line) => line.return_requested_total)))
  const balance = unsettled > 0 ? Math.max(unsettled - refundedEarly, 0) : unsettled
  const outstanding = Math.max(round(balance - held - processing), 0)
  const [paid, refunded] = [round(captured), round(totalOf(refunds))]
  const hasFailed = cards.length > holds.length || sessions.some(({ status }) => ["error", "canceled"].includes(status))

  function stateOf(): PaymentState {
    if (outstanding > 0) return paid > 0 ? "partly_paid" : hasFailed ? "failed" : "unpaid"
    if (round(balance) > 0) return processing > 0 ? "processing" : "authorized"
    if (round(balance) < 0) return "refund_due"
    if (refunded > 0) return refunded < paid ? "partly_refunded" : "refunded"
    return paid > 0 ? "paid" : isCanceled ? "canceled" : "free"
  }

  return {
    payment: { state: stateOf(), paid, refunded, outstanding },
    refunds: refunds.map(({ id, amount, created_at }) => ({ id, amount: round(amount), created_at })),
  }
}
