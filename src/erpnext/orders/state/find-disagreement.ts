import type { OrderLink } from "../../../modules/erpnext-order/service"
import type { OrderState } from "../../../modules/erpnext-order/types"
import { refundedOn } from "../books/wanted"
import { formatMoney, sum, toMinor } from "../plan/money"
import { paymentsOf, type ShopOrder } from "../read-order"
import { CAPTURED_IN_ERPNEXT } from "./capture-payments"
import { sourceOf } from "./fulfill"

type Disagreement = { error: string; advice: string }

/** Something undone in ERPNext that Medusa cannot undo, or should not without the merchant. */
export function findDisagreement(order: ShopOrder, link: OrderLink, state: OrderState | null): Disagreement | null {
  if (order.status === "canceled" || !link.submitted_at) return null
  if (!state) {
    return {
      error: "The Sales Order was deleted in ERPNext.",
      advice: "Cancel the order in Medusa too, or send it again from the order's page.",
    }
  }
  if (state.docstatus === 2) {
    return {
      error: "The Sales Order was cancelled in ERPNext.",
      advice: "Amend it there, or cancel the order in Medusa too.",
    }
  }
  const standing = state.documents.filter(({ docstatus }) => docstatus === 1).map(({ name }) => name)
  const undone = order.fulfillments.map(sourceOf).find((name) => name && !standing.includes(name))
  if (undone) {
    return {
      error: `${undone} was cancelled in ERPNext, and Medusa cannot take back a shipment.`,
      advice: "Amend or replace it in ERPNext. If the goods came back, make a return in Medusa.",
    }
  }
  const capturedInErpnext = paymentsOf(order).flatMap(({ captures }) =>
    captures.filter((each) => each.created_by === CAPTURED_IN_ERPNEXT),
  )
  const isOpenAgain = ["unpaid", "partly_paid"].includes(state.payment_status)
  if (
    isOpenAgain &&
    toMinor(sum(capturedInErpnext.map(({ amount }) => amount)) - refundedOn(order), state.currency) >
      toMinor(state.paid, state.currency)
  ) {
    return {
      error: `The order was marked paid, but ${formatMoney(state.outstanding, state.currency)} is open again in ERPNext.`,
      advice: "Book the payment again in ERPNext, or refund it in Medusa.",
    }
  }
  return null
}
