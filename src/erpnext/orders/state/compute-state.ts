import type { DeliveryStatus, LinkedDocument, OrderState } from "../../../modules/erpnext-order/types"
import { isCharge } from "../books/wanted"
import { roundMoney, sum } from "../plan/money"
import { balanceOf, isReceipt, isShared, totalOf, type Waived } from "./balance"
import { type Documents, isSubmitted } from "./documents"

export type Delivery = Pick<Documents["deliveries"][number], "name" | "is_return" | "lr_no" | "transporter_name" | "medusa_event_id"> & {
  rows: { item_code: string | null; warehouse: string | null; so_detail: string | null; units: number }[]
}

/** Submitted documents that moved goods, oldest first. An invoice does so with "Update Stock". */
export function deliveriesOf({ deliveries, invoices }: Documents): Delivery[] {
  const direct = invoices
    .filter((each) => each.update_stock)
    .map((each) => ({ ...each, lr_no: null, transporter_name: null }))
  return [...deliveries, ...direct].filter(isSubmitted).sort((a, b) => a.creation.localeCompare(b.creation))
}

function deliveryStatusOf(documents: Documents): DeliveryStatus {
  const goodsIn = (rows: { item_code: string | null; units: number }[]): number =>
    sum(rows.filter((row) => !isCharge(row.item_code)).map((row) => row.units))
  const deliveries = deliveriesOf(documents)
  const kept = goodsIn(deliveries.flatMap(({ rows }) => rows))
  if (kept < 1e-6) return deliveries.some(({ is_return }) => is_return) ? "returned" : "not_delivered"
  const sent = goodsIn(deliveries.flatMap(({ is_return, rows }) => (is_return ? [] : rows)))
  const orders = [documents.order, ...documents.linked.filter(isSubmitted)]
  return sent > goodsIn(orders.flatMap(({ items }) => items)) - 1e-6 ? "delivered" : "partly_delivered"
}

/** Depends only on the documents as they are now, never on the order in which their changes were heard of. */
export function computeState(documents: Documents, waived?: Waived): OrderState {
  const { order, linked, deliveries, invoices, payments } = documents
  const { due, paid, status } = balanceOf(documents, waived)
  const listed = (doctype: LinkedDocument["doctype"], docs: Omit<LinkedDocument, "doctype">[]): LinkedDocument[] =>
    docs.map(({ name, status, docstatus, is_return, shared }) => ({ doctype, name, status, docstatus, ...(is_return && { is_return }), ...(shared && { shared }) }))
  return {
    status: order.status,
    docstatus: order.docstatus,
    delivery_status: deliveryStatusOf(documents),
    payment_status: status,
    currency: order.currency,
    total: roundMoney(sum([order, ...linked.filter(isSubmitted)].map(totalOf)), order.currency),
    paid: roundMoney(paid, order.currency),
    outstanding: roundMoney(Math.max(due - paid, 0), order.currency),
    shipments: deliveriesOf(documents).flatMap(({ is_return, lr_no, transporter_name }) =>
      lr_no && !is_return ? [{ carrier: transporter_name, tracking_number: lr_no }] : [],
    ),
    documents: [
      ...listed("Sales Order", [order, ...linked]),
      ...listed("Delivery Note", deliveries),
      ...listed("Sales Invoice", invoices.map((each) => ({ ...each, shared: isShared(each) }))),
      ...listed("Payment Entry", payments.map((each) => ({ ...each, is_return: !isReceipt(each) }))),
    ],
  }
}
