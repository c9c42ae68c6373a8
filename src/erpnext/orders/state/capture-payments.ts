import type { MedusaContainer } from "@medusajs/framework/types"
import { capturePaymentWorkflow, markPaymentCollectionAsPaid } from "@medusajs/medusa/core-flows"
import type { OrderState } from "../../../modules/erpnext-order/types"
import { roundMoney, sum } from "../plan/money"
import { isManual, paymentsOf, type ShopOrder, type ShopPayment } from "../read-order"

/** Marks a capture that a payment in ERPNext caused, so that it is not sent back. */
export const CAPTURED_IN_ERPNEXT = "erpnext"

const capturedOf = (payment: ShopPayment): number => sum(payment.captures.map(({ amount }) => amount))

/** Marks manual payments as captured once ERPNext has the whole amount. It never touches another provider's. */
export async function capturePaid(container: MedusaContainer, order: ShopOrder, state: OrderState, refunded: number): Promise<void> {
  if (state.payment_status !== "paid") return
  const round = (amount: number): number => roundMoney(amount, order.currency_code)
  let left = round(state.paid + refunded - sum(paymentsOf(order).map(capturedOf)))

  for (const { id, status, amount: whole, payments } of order.payment_collections) {
    if (!payments.length && status === "not_paid" && left > 0 && left >= round(whole)) {
      const input = { order_id: order.id, payment_collection_id: id, captured_by: CAPTURED_IN_ERPNEXT }
      await markPaymentCollectionAsPaid(container).run({ input })
      left = round(left - whole)
    }
    for (const payment of payments.filter((each) => isManual(each) && !each.canceled_at)) {
      const open = payment.amount - capturedOf(payment)
      if (left <= 0 || round(open) <= 0) continue
      // Medusa's own amount can have more decimals than the currency.
      const amount = left >= round(open) ? Number(open.toFixed(10)) : left
      await capturePaymentWorkflow(container).run({
        input: { payment_id: payment.id, amount, captured_by: CAPTURED_IN_ERPNEXT },
      })
      left = round(left - amount)
    }
  }
}
