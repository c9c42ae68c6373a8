import { sum } from "../plan/money"
import { inCurrencyOf, isReceipt, isShared, partyCurrencyOf } from "../state/balance"
import { type Documents, isSubmitted, type Payment } from "../state/documents"

/** Something open on the customer's account. `amount` is in that account's currency, and `value` in the order's. */
export type OpenItem = {
  doctype: "Sales Invoice" | "Payment Entry"
  name: string
  /** The row of an advance. */
  row?: string
  account: string | null
  currency: string | null
  exchange_rate: number
  amount: number
  value: number
}

const isOpen = ({ amount }: OpenItem): boolean => amount > 1e-6

/** Those for this order alone. Staff settle an invoice that covers several. */
function openInvoices({ invoices }: Documents, sign: number): OpenItem[] {
  return invoices
    .filter((each) => isSubmitted(each) && !isShared(each))
    .map((each) => ({
      ...{ doctype: "Sales Invoice", name: each.name, account: each.debit_to, currency: each.party_account_currency },
      exchange_rate: each.party_account_currency === each.currency ? each.conversion_rate : 1,
      amount: sign * each.outstanding_amount,
      value: inCurrencyOf(each, sign * each.outstanding_amount, each.party_account_currency),
    }))
}

function ofPayment({ order }: Documents, payment: Payment, amount: number, row?: string): OpenItem {
  const currency = partyCurrencyOf(payment)
  return {
    ...{ doctype: "Payment Entry", name: payment.name, row, currency, amount },
    account: isReceipt(payment) ? payment.paid_from : payment.paid_to,
    exchange_rate: currency === order.currency ? order.conversion_rate : 1,
    value: inCurrencyOf(order, amount, currency),
  }
}

/** What the customer has paid and no invoice has taken. */
export function openAdvances(documents: Documents): OpenItem[] {
  const orders = [documents.order, ...documents.linked].map(({ name }) => name)
  return documents.payments
    .filter((each) => isSubmitted(each) && isReceipt(each))
    .flatMap((each) => [
      ...each.rows
        .filter((row) => orders.includes(row.reference_name))
        .map((row) => ofPayment(documents, each, row.allocated_amount, row.name)),
      ofPayment(documents, each, each.medusa_capture_id ? each.unallocated_amount : 0),
    ])
    .filter(isOpen)
}

/** The payments that are still allocated to a Sales Order. */
export function advancesOn({ payments }: Documents, order: string): { payment: Payment; amount: number }[] {
  return payments
    .filter(isSubmitted)
    .map((payment) => ({
      payment,
      amount: sum(payment.rows.filter((row) => row.reference_name === order).map((row) => row.allocated_amount)),
    }))
    .filter(({ amount }) => amount > 0)
}

export const openCreditNotes = (documents: Documents): OpenItem[] => openInvoices(documents, -1).filter(isOpen)

/** The connector's refunds that no payment has been set against. ERPNext records that only on the payment. */
function openRefunds(documents: Documents): OpenItem[] {
  const payments = documents.payments.filter(isSubmitted)
  const setAgainst = (name: string): number =>
    sum(
      payments
        .flatMap(({ rows }) => rows.filter((row) => row.reference_name === name))
        .map((row) => row.allocated_amount),
    )
  return payments
    .filter((each) => !isReceipt(each) && each.medusa_capture_id)
    .map((each) => ofPayment(documents, each, Number((each.unallocated_amount - setAgainst(each.name)).toFixed(6))))
    .filter(isOpen)
}

export const worthOfItems = (items: OpenItem[]): number => sum(items.map(({ value }) => value))

/** What a refund can be set against: the open credit notes and advances, less the refunds that wait for one. */
export const openCredit = (documents: Documents): number =>
  worthOfItems([...openCreditNotes(documents), ...openAdvances(documents)]) - worthOfItems(openRefunds(documents))

/** The next credit and debit to set against each other: a refund against its advance, then whatever pays an invoice. */
export function nextPair(documents: Documents): { credit: OpenItem; debit: OpenItem } | null {
  const advances = openAdvances(documents)
  const [refund] = openRefunds(documents)
  if (refund && advances.length) return { credit: advances[0], debit: refund }
  const [debit] = openInvoices(documents, 1).filter(isOpen)
  const [credit] = [...openCreditNotes(documents), ...advances]
  return credit && debit ? { credit, debit } : null
}
