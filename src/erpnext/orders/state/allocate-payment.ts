import { negligible } from "../plan/money"
import { balanceOf, exchangeRateOf, outstandingOf } from "./balance"
import { type Documents, isSubmitted } from "./read-documents"

export type Share = { doctype: string; name: string; amount: number; base_amount: number }

/** Spreads a payment over the open invoices, oldest first, and then the order. It never exceeds what is owed. */
export function allocatePayment(documents: Documents, amount: number): Share[] {
  const { due, paid } = balanceOf(documents)
  const targets = [
    ...documents.invoices
      .filter(isSubmitted)
      .map((doc) => ({ doctype: "Sales Invoice", doc, open: outstandingOf(doc) })),
    { doctype: "Sales Order", doc: documents.order, open: Infinity },
  ]
  let left = Math.min(amount, due - paid)
  return targets.flatMap(({ doctype, doc, open }) => {
    const share = Math.min(left, open)
    if (share < negligible(doc.currency)) return []
    left -= share
    return [{ doctype, name: doc.name, amount: share, base_amount: share * exchangeRateOf(doc) }]
  })
}
