import type { DeliveryStatus, LinkedDocument, OrderState } from "../../../modules/erpnext-order/types"
import { SHIPPING_ITEM } from "../masters"
import { roundMoney, sum } from "../plan/money"
import { balanceOf, totalOf } from "./balance"
import { type Documents, isSubmitted } from "./read-documents"

export type Delivery = Pick<
  Documents["deliveries"][number],
  "name" | "is_return" | "lr_no" | "transporter_name" | "rows"
>

/** Submitted documents that moved goods, oldest first. An invoice does so with "Update Stock". */
export function deliveriesOf({ deliveries, invoices }: Documents): Delivery[] {
  const direct = invoices
    .filter((each) => each.update_stock)
    .map((each) => ({ ...each, lr_no: null, transporter_name: null }))
  return [...deliveries, ...direct].filter(isSubmitted).sort((a, b) => a.creation.localeCompare(b.creation))
}

function deliveryStatusOf(documents: Documents): DeliveryStatus {
  const goodsIn = (rows: Delivery["rows"]): number =>
    sum(rows.filter((row) => row.item_code !== SHIPPING_ITEM).map((row) => row.stock_qty))
  const deliveries = deliveriesOf(documents)
  const kept = goodsIn(deliveries.flatMap(({ rows }) => rows))
  if (kept < 1e-6) return deliveries.some(({ is_return }) => is_return) ? "returned" : "not_delivered"
  const sent = goodsIn(deliveries.flatMap(({ is_return, rows }) => (is_return ? [] : rows)))
  return sent > goodsIn(documents.order.items) - 1e-6 ? "delivered" : "partly_delivered"
}

/** Depends only on the documents as they are now, never on the order in which their changes were heard of. */
export function computeState(documents: Documents): OrderState {
  const { order, deliveries, invoices, payments } = documents
  const { due, paid, status } = balanceOf(documents)
  const listed = (doctype: LinkedDocument["doctype"], docs: Omit<LinkedDocument, "doctype">[]): LinkedDocument[] =>
    docs.map(({ name, status, docstatus }) => ({ doctype, name, status, docstatus }))
  return {
    status: order.status,
    docstatus: order.docstatus,
    delivery_status: deliveryStatusOf(documents),
    payment_status: status,
    currency: order.currency,
    total: totalOf(order),
    paid: roundMoney(paid, order.currency),
    outstanding: roundMoney(Math.max(due - paid, 0), order.currency),
    shipments: deliveriesOf(documents).flatMap(({ is_return, lr_no, transporter_name }) =>
      lr_no && !is_return ? [{ carrier: transporter_name, tracking_number: lr_no }] : [],
    ),
    documents: [
      ...listed("Sales Order", [order]),
      ...listed("Delivery Note", deliveries),
      ...listed("Sales Invoice", invoices),
      ...listed("Payment Entry", payments),
    ],
  }
}
