import { openCreditNotes } from "../books/open-items"
import { negligible } from "../plan/money"
import { conversionSlack, exchangeRateOf, inCurrencyOf, outstandingOf, partyCurrencyOf, totalOf } from "./balance"
import { type Documents, type Invoice, isSubmitted, type SalesOrder, submittedOrders } from "./documents"

export type Share = { doctype: string; name: string; amount: number; base_amount: number }
type Target = { doctype: string; doc: Invoice | SalesOrder; open: number }

/** A target gets all that is open on it if only the rounding of an exchange rate stands in the way. */
function share(targets: Target[], amount: number, slack: number): Share[] {
  let left = amount
  return targets.flatMap(({ doctype, doc, open }) => {
    const part = Math.abs(left - open) <= slack ? left : Math.min(left, open)
    if (part < negligible(doc.currency) || open < negligible(doc.currency)) return []
    const isWhole = left >= open - slack
    left -= part
    return [{ doctype, name: doc.name, amount: part, base_amount: (isWhole ? open : part) * exchangeRateOf(doc) }]
  })
}

/** Spreads a payment over the open invoices, oldest first, and then over the orders that can take an advance. */
export function allocatePayment(documents: Documents, amount: number): Share[] {
  const accountCurrency = documents.payments.map(partyCurrencyOf)[0] ?? null
  const invoices = documents.invoices.filter(isSubmitted).map((doc) => ({ doctype: "Sales Invoice", doc, open: outstandingOf(doc) }))
  const orders = submittedOrders(documents)
    .filter(({ status, items }) => status !== "Closed" && items.some((row) => row.billed_amt < row.amount))
    .map((doc) => ({ doctype: "Sales Order", doc, open: totalOf(doc) - inCurrencyOf(doc, doc.advance_paid, accountCurrency) }))
  return share([...invoices, ...orders], amount, conversionSlack(documents))
}

/** Spreads a refund over the open credit notes. */
export function allocateRefund(documents: Documents, amount: number): Share[] {
  const targets = openCreditNotes(documents).flatMap(({ doctype, name, value }) =>
    documents.invoices.filter((doc) => doc.name === name).map((doc) => ({ doctype, doc, open: value })),
  )
  return share(targets, amount, conversionSlack(documents))
}
