import { dequal } from "dequal"
import type { RefundOffer } from "../../../modules/erpnext-order/service"
import { clearFailures, recordFailure, REFUND_OFFER } from "../../failures"
import { type Connector, linksOf } from "../../resolve"
import { formatMoney, roundMoney, sum } from "../plan/money"
import { aboutOrder } from "../problems"
import { paymentsOf, type ShopOrder, type ShopPayment } from "../read-order"
import { linkOf } from "../with-order"
import { balanceOf, totalOf } from "./balance"
import { type Documents, isSubmitted } from "./read-documents"

export const refundableOf = ({ captures, refunds }: ShopPayment): number =>
  sum(captures.map(({ amount }) => amount)) - sum(refunds.map(({ amount }) => amount))

/**
 * What credit notes by staff leave to be paid back. A repayment lowers it as soon as either side has it, and money
 * that Medusa never took is not offered. `closed` names the credit notes that were refunded or declined.
 */
export function findRefundOffer(order: ShopOrder, documents: Documents, closed: string[]): RefundOffer | null {
  const notes = documents.invoices.filter(
    (each) => each.is_return && isSubmitted(each) && !each.medusa_event_id && !closed.includes(each.name),
  )
  const { due, paid } = balanceOf(documents)
  const overpaid = Math.min(paid, sum(paymentsOf(order).map(refundableOf))) - Math.max(due, 0)
  const amount = roundMoney(Math.min(overpaid, -sum(notes.map(totalOf))), order.currency_code)
  return amount > 0 ? { amount, credit_notes: notes.map(({ name }) => name) } : null
}

/** Stores and lists the offer, or withdraws it. It moves no money. The caller holds the order's lock. */
export async function offerRefund(
  { container, settings }: Connector,
  order: ShopOrder,
  documents: Documents | null,
): Promise<RefundOffer | null> {
  const link = await linkOf(container, order)
  const offer = settings.offer_refunds && documents ? findRefundOffer(order, documents, link.handled) : null
  if (!offer) await clearFailures(container, REFUND_OFFER, order.id)
  if (dequal(offer, link.refund_offer)) return offer
  if (offer) {
    await recordFailure(container, {
      ...aboutOrder(order, link),
      ...{
        kind: REFUND_OFFER,
        key: order.id,
        severity: "warning",
        doctype: "Sales Invoice",
        docname: offer.credit_notes.at(-1),
      },
      error: `${formatMoney(offer.amount, order.currency_code)} was credited in ERPNext (${offer.credit_notes.join(", ")}), and is not paid back yet.`,
      advice: "Refund it here, or book the repayment in ERPNext. Dismiss this if the customer keeps it as credit.",
    })
  }
  await linksOf(container).updateErpnextOrderLinks({ id: order.id, refund_offer: offer })
  return offer
}
