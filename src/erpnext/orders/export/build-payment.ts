import { z } from "@medusajs/framework/zod"
import { amount, text } from "../../client/fields"
import { siteRounding } from "../../client/rounding"
import type { Sync } from "../../resolve"
import { sum } from "../plan/money"
import type { ShopPayment } from "../read-order"
import type { Share } from "../state/allocate-payment"
import { exchangeRateOf } from "../state/balance"
import { type Documents, isSubmitted } from "../state/documents"
import { siteDate } from "./build-sales-order"
import { postingDay } from "./mapping"
import { accountFor, type Movement, withMethod } from "./payment-method"

type Doc = Record<string, unknown>

const GET_PAYMENT_ENTRY = "erpnext.accounts.doctype.payment_entry.payment_entry.get_payment_entry"
const proposal = z.looseObject({
  payment_type: z.string(),
  paid_from: text,
  paid_to: text,
  paid_from_account_currency: z.string(),
  paid_to_account_currency: z.string(),
  paid_amount: amount,
  received_amount: amount,
})

const SIDES = [
  ["paid_from", "paid_to"],
  ["paid_from_account_currency", "paid_to_account_currency"],
  ["paid_from_account_type", "paid_to_account_type"],
  ["paid_from_account_balance", "paid_to_account_balance"],
  ["paid_amount", "received_amount"],
  ["source_exchange_rate", "target_exchange_rate"],
]

/** The same accounts, with the money going the given way. */
function turned<Entry extends Doc>(entry: Entry, payment_type: "Receive" | "Pay"): Entry {
  if (entry.payment_type === payment_type) return entry
  const swapped = SIDES.flatMap(([from, to]) => [
    [from, entry[to]],
    [to, entry[from]],
  ])
  return { ...entry, ...Object.fromEntries(swapped), payment_type }
}

/** A Payment Entry for the shares. What they leave of the movement's amount is not allocated. */
export async function buildPayment(
  sync: Sync,
  documents: Documents,
  { payment, movement, at, shares }: { payment: ShopPayment; movement: Movement; at: string; shares: Share[] },
): Promise<Doc> {
  const { order } = documents
  // ERPNext proposes the accounts, but not for an order that is wholly invoiced.
  const invoice = documents.invoices.find(isSubmitted)
  const source =
    shares[0] ??
    (invoice ? { doctype: "Sales Invoice", name: invoice.name } : { doctype: "Sales Order", name: order.name })
  const args = { dt: source.doctype, dn: source.name, bank_account: accountFor(sync.settings, payment) ?? undefined }
  const entry = turned(await sync.client.read(GET_PAYMENT_ENTRY, args, proposal), "Receive")
  const round = await siteRounding(sync.client, [
    order.currency,
    entry.paid_from_account_currency,
    entry.paid_to_account_currency,
  ])
  const isConverted = entry.paid_from_account_currency !== order.currency
  const sign = movement.kind === "refund" ? -1 : 1

  const references = shares.map((share) => ({
    reference_doctype: share.doctype,
    reference_name: share.name,
    allocated_amount: sign * round(isConverted ? share.base_amount : share.amount),
  }))
  const rest = movement.amount - sum(shares.map((share) => share.amount))
  const paid = round(
    sign * sum(references.map((row) => row.allocated_amount)) + rest * (isConverted ? exchangeRateOf(order) : 1),
  )
  const isSame = entry.paid_from_account_currency === entry.paid_to_account_currency
  const toBank = isSame ? 1 : entry.paid_amount ? entry.received_amount / entry.paid_amount : order.conversion_rate
  const day = await postingDay(sync, at)
  const receipt = {
    ...{ ...entry, references, deductions: [], paid_amount: paid },
    received_amount: round(entry.paid_to_account_currency === order.currency ? movement.amount : paid * toBank),
    ...{ reference_no: payment.id, reference_date: await siteDate(sync, at), ...(day && { posting_date: day }) },
  }
  return withMethod(sync, turned(receipt, sign < 0 ? "Pay" : "Receive"), payment, movement)
}
