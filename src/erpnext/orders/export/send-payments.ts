import { z } from "@medusajs/framework/zod"
import { ErpnextError } from "../../client/error"
import { amount } from "../../client/fields"
import { linksOf, type Sync } from "../../resolve"
import { missingDimensions, readDimensions } from "../dimensions"
import { currentOf, dropLatecomers, findVersions, insertOnce, submit } from "../once"
import { formatMoney, minorUnits, sum, toMinor } from "../plan/money"
import { isManual, paymentsOf, type ShopOrder, type ShopPayment } from "../read-order"
import { allocatePayment } from "../state/allocate-payment"
import { CAPTURED_IN_ERPNEXT } from "../state/capture-payments"
import { readDocuments } from "../state/read-documents"
import { linkOf } from "../with-order"
import { siteDate } from "./build-sales-order"

type Capture = ShopPayment["captures"][number]
type Doc = Record<string, unknown>

const GET_PAYMENT_ENTRY = "erpnext.accounts.doctype.payment_entry.payment_entry.get_payment_entry"
const proposal = z.looseObject({
  paid_from_account_currency: z.string(),
  paid_to_account_currency: z.string(),
  paid_amount: amount,
  received_amount: amount,
})

/** ERPNext keeps two decimals, or three on a site that is set up for a currency which has them. */
function rounding(entry: z.output<typeof proposal>, currency: string): (value: number) => number {
  const currencies = [currency, entry.paid_from_account_currency, entry.paid_to_account_currency]
  const isFine = (value: number): boolean => Math.round(value * 1000) % 10 !== 0
  const unit = Math.max(
    [entry.paid_amount, entry.received_amount].some(isFine) ? 1000 : 100,
    ...currencies.map(minorUnits),
  )
  return (value) => Math.round(value * unit) / unit
}

/** Null for a manual payment that ERPNext has booked already. */
async function buildEntry(sync: Sync, salesOrder: string, payment: ShopPayment, capture: Capture): Promise<Doc | null> {
  const documents = await readDocuments(sync.client, salesOrder)
  const { currency, conversion_rate } = documents.order
  const shares = allocatePayment(documents, capture.amount)
  const booked = sum(shares.map((share) => share.amount))
  if (!isManual(payment) && toMinor(booked, currency) < toMinor(capture.amount, currency)) {
    const [captured, open] = [capture.amount, booked].map((value) => formatMoney(value, currency))
    throw new ErpnextError(`${captured} was captured, but only ${open} is open on ${salesOrder}.`, {
      advice: "If it is booked there already, dismiss this. Otherwise correct the order in ERPNext and retry.",
    })
  }
  if (!shares.length) return null

  const source = { dt: shares[0].doctype, dn: shares[0].name, bank_account: sync.settings.payment_account ?? undefined }
  const entry = await sync.client.read(GET_PAYMENT_ENTRY, source, proposal)
  const round = rounding(entry, currency)
  const references = shares.map((share) => ({
    reference_doctype: share.doctype,
    reference_name: share.name,
    allocated_amount: round(entry.paid_from_account_currency === currency ? share.amount : share.base_amount),
  }))
  const paid = round(sum(references.map((row) => row.allocated_amount)))
  const toBank = entry.paid_amount ? entry.received_amount / entry.paid_amount : conversion_rate
  return {
    ...entry,
    references,
    deductions: [],
    paid_amount: paid,
    received_amount: round(entry.paid_to_account_currency === currency ? booked : paid * toBank),
    reference_no: payment.id,
    reference_date: await siteDate(sync, capture.created_at),
  }
}

async function submitEntry(sync: Sync, name: string): Promise<void> {
  const dimensions = await readDimensions(sync)
  const draft = Object.keys(dimensions).length ? await sync.client.get("Payment Entry", name, z.looseObject({})) : null
  await submit(sync.client, "Payment Entry", name, missingDimensions(draft ?? {}, dimensions))
}

/** One Payment Entry for each capture, except those that a payment in ERPNext caused. */
export async function sendPayments(sync: Sync, order: ShopOrder, salesOrder: string): Promise<void> {
  const { client, container } = sync
  const link = await linkOf(container, order)
  for (const payment of paymentsOf(order)) {
    for (const capture of payment.captures) {
      if (capture.created_by === CAPTURED_IN_ERPNEXT || link.handled.includes(capture.id)) continue
      const mark = { doctype: "Payment Entry", field: "medusa_capture_id", id: capture.id }
      let entry = currentOf(await dropLatecomers(client, mark.doctype, await findVersions(client, mark)))
      const fresh = entry ? null : await buildEntry(sync, salesOrder, payment, capture)
      if (fresh) entry = currentOf(await insertOnce(client, mark, await sync.customize(mark.doctype, fresh)))
      if (entry?.docstatus === 0 && entry.medusa_export_key) await submitEntry(sync, entry.name)
      await linksOf(container).markHandled(order.id, capture.id)
    }
  }
}
