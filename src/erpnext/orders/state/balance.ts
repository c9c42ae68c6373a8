import type { PaymentStatus } from "../../../modules/erpnext-order/types"
import { negligible, sum, toMinor } from "../plan/money"
import { type Documents, type Invoice, isSubmitted } from "./read-documents"

type Totals = Pick<Invoice, "currency" | "conversion_rate" | `${"" | "base_"}${"grand" | "rounded"}_total`>

export const totalOf = (doc: Totals): number => doc.rounded_total || doc.grand_total

/** From the totals, so that a document's whole amount converts without a rounding error. */
export function exchangeRateOf(doc: Totals): number {
  return (doc.base_rounded_total || doc.base_grand_total) / totalOf(doc) || doc.conversion_rate || 1
}

/** ERPNext keeps what is owed in the currency of the customer's account: the document's, or else the company's. */
function inCurrencyOf(doc: Totals, amount: number, accountCurrency: string | null): number {
  return !accountCurrency || accountCurrency === doc.currency ? amount : amount / exchangeRateOf(doc)
}

/** This order's part of an invoice that may cover several. Not by net amounts: the orders can be taxed differently. */
function shareOf(invoice: Invoice): number {
  return invoice.total ? sum(invoice.rows.map((row) => row.amount)) / invoice.total : 1
}

export function outstandingOf(invoice: Invoice): number {
  return shareOf(invoice) * inCurrencyOf(invoice, invoice.outstanding_amount, invoice.party_account_currency)
}

/** An advance that an invoice has taken no longer refers to the order, so nothing counts twice. */
function advancesOf({ order, payments }: Documents): number {
  const amounts = payments.filter(isSubmitted).flatMap((payment) => {
    const received = payment.payment_type === "Receive"
    const currency = received ? payment.paid_from_account_currency : payment.paid_to_account_currency
    return payment.rows
      .filter((row) => row.reference_name === order.name)
      .map((row) => inCurrencyOf(order, Math.abs(row.allocated_amount), currency) * (received ? 1 : -1))
  })
  return sum(amounts)
}

export type Balance = { due: number; paid: number; status: PaymentStatus }

/** What the customer owes and has paid, over all invoices, credit notes and advances. */
export function balanceOf(documents: Documents): Balance {
  const { order } = documents
  const invoices = documents.invoices.filter(isSubmitted)
  const billedBy = (some: Invoice[]): number => sum(some.map((invoice) => shareOf(invoice) * totalOf(invoice)))
  const billed = billedBy(invoices)
  const credited = -billedBy(invoices.filter((invoice) => invoice.is_return))
  const unbilledRows =
    order.total - sum(invoices.flatMap((each) => (each.is_return ? [] : each.rows.map((row) => row.amount))))
  // Once every row is invoiced, or the order is closed, the invoices say what is owed.
  const final = invoices.length > 0 && (unbilledRows < negligible(order.currency) || order.status === "Closed")
  const due = final ? billed : Math.max(billed, totalOf(order) - credited)
  const paid = billed - sum(invoices.map(outstandingOf)) + advancesOf(documents)

  const [owed, received] = [due, paid].map((value) => toMinor(value, order.currency))
  if (credited > 0 && received > owed) return { due, paid, status: "refund_due" }
  if (credited > 0 && owed <= 0) return { due, paid, status: "credited" }
  return { due, paid, status: received >= owed ? "paid" : received > 0 ? "partly_paid" : "unpaid" }
}
