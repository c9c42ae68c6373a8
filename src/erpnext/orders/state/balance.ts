import type { PaymentStatus } from "../../../modules/erpnext-order/types"
import { sum, toMinor } from "../plan/money"
import { type Documents, type Invoice, isSubmitted, type Payment, type SalesOrder } from "./documents"

type Totals = Pick<Invoice, "currency" | "conversion_rate" | `${"" | "base_"}${"grand" | "rounded"}_total`>

export const totalOf = (doc: Pick<Totals, "grand_total" | "rounded_total">): number => doc.rounded_total || doc.grand_total

/** From the totals, so that a document's whole amount converts without a rounding error. */
export function exchangeRateOf(doc: Totals): number {
  return (doc.base_rounded_total || doc.base_grand_total) / totalOf(doc) || doc.conversion_rate || 1
}

/** ERPNext keeps what is owed in the currency of the customer's account: the document's, or else the company's. */
export function inCurrencyOf(doc: Totals, amount: number, accountCurrency: string | null): number {
  return !accountCurrency || accountCurrency === doc.currency ? amount : amount / exchangeRateOf(doc)
}

export const isReceipt = (payment: Payment): boolean => payment.payment_type === "Receive"

export const partyCurrencyOf = (payment: Payment): string | null =>
  isReceipt(payment) ? payment.paid_from_account_currency : payment.paid_to_account_currency

/** How far amounts can be off, in the order's currency, because each document's is rounded in the company's. */
export function conversionSlack({ order, invoices, payments }: Documents): number {
  const currencies = [...invoices.map((each) => each.party_account_currency), ...payments.map(partyCurrencyOf)]
  const converted = currencies.filter((currency) => currency && currency !== order.currency)
  return (converted.length * 0.005) / exchangeRateOf(order)
}

/** This order's part of an invoice that may cover several. Not by net amounts: the orders can be taxed differently. */
function shareOf(invoice: Invoice): number {
  return invoice.total ? sum(invoice.rows.map((row) => row.amount)) / invoice.total : 1
}

export const isShared = (invoice: Invoice): boolean => Math.abs(shareOf(invoice) - 1) > 1e-9

export function outstandingOf(invoice: Invoice): number {
  return shareOf(invoice) * inCurrencyOf(invoice, invoice.outstanding_amount, invoice.party_account_currency)
}

/** The submitted invoices less the credit notes among them. */
export const billedBy = (invoices: Invoice[]): number =>
  sum(invoices.filter(isSubmitted).map((invoice) => shareOf(invoice) * totalOf(invoice)))

/** What an entry moved for this order and for `documents`, without sign. All of the connector's own entry is this order's. */
function amountOf({ order }: Documents, payment: Payment, isCounted: (name: string) => boolean): number {
  const allocated = sum(payment.rows.filter((row) => isCounted(row.reference_name)).map((row) => row.allocated_amount))
  const rest = payment.medusa_capture_id ? payment.unallocated_amount : 0
  return inCurrencyOf(order, Math.abs(allocated) + rest, partyCurrencyOf(payment))
}

/** What is still to be invoiced. Of a closed order, that is only what the customer has kept. */
function unbilledOf(order: SalesOrder): number {
  const owed = (row: SalesOrder["items"][number]): number =>
    order.status === "Closed" ? row.delivered_qty * row.rate : row.amount
  const rows = sum(order.items.map((row) => Math.max(owed(row) - row.billed_amt, 0)))
  return order.total ? (rows * totalOf(order)) / order.total : 0
}

/** `paid` is after refunds. */
export type Balance = { due: number; paid: number; refunded: number; status: PaymentStatus }

/** What the shop has let the customer off, and what it then says that they owe. ERPNext learns of it on invoicing. */
export type Waived = { amount: number; total: number }

/** What the customer owes and has paid, over all invoices, credit notes, advances and refunds. */
export function balanceOf(documents: Documents, waived: Waived = { amount: 0, total: 0 }): Balance {
  const { order, linked } = documents
  const invoices = documents.invoices.filter(isSubmitted)
  const payments = documents.payments.filter(isSubmitted)
  const billed = billedBy(invoices)
  const credited = -billedBy(invoices.filter((invoice) => invoice.is_return))
  const unbilled = sum([order, ...linked.filter(isSubmitted)].map(unbilledOf))
  const due = billed + unbilled - Math.max(Math.min(waived.amount, unbilled, billed + unbilled - waived.total), 0)

  // What was paid to an invoice shows in its outstanding amount, as do Journal Entries.
  const isAdvance = (name: string): boolean => invoices.every((invoice) => invoice.name !== name)
  const advances = sum(payments.map((each) => amountOf(documents, each, isAdvance) * (isReceipt(each) ? 1 : -1)))
  const booked = billed - sum(invoices.map(outstandingOf)) + advances
  const paid = Math.abs(booked - due) <= conversionSlack(documents) ? due : booked
  const refunded = sum(payments.filter((each) => !isReceipt(each)).map((each) => amountOf(documents, each, () => true)))

  const [owed, received] = [due, paid].map((value) => toMinor(value, order.currency))
  const balance = { due, paid, refunded }
  if (credited > 0 && received > owed) return { ...balance, status: "refund_due" }
  if (credited + refunded > 0 && owed <= 0 && received <= 0) return { ...balance, status: "credited" }
  return { ...balance, status: received >= owed ? "paid" : received > 0 ? "partly_paid" : "unpaid" }
}
