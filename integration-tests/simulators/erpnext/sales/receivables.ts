import { refuse } from "../core/errors"
import type { Site } from "../core/site"
import { type Doc, rowsOf, type Values } from "../core/types"
import { rowsAgainst } from "./selling"
import { rounding, total } from "./totals"

export const paymentsTo = (site: Site, name: unknown): Doc[] =>
  rowsAgainst(site, "Payment Entry", "reference_name", name, "references")

/** In the company's currency, which is that of every customer's account here. */
export function openOn(site: Site, doc: Doc): number {
  const whole = Number(doc.base_rounded_total || doc.base_grand_total)
  if (doc.doctype === "Sales Order") return rounding(site)(whole - Number(doc.advance_paid))
  const journals = rowsAgainst(site, "Journal Entry", "reference_name", doc.name, "accounts")
  const journalled = total(journals, "debit_in_account_currency") - total(journals, "credit_in_account_currency")
  return rounding(site)(whole - total(paymentsTo(site, doc.name), "allocated_amount") + journalled)
}

export function restateInvoice(site: Site, name: unknown): void {
  const invoice = site.get("Sales Invoice", name)
  const outstanding_amount = openOn(site, invoice)
  const paid = outstanding_amount <= 0 ? "Paid" : paymentsTo(site, name).length ? "Partly Paid" : "Unpaid"
  const status = invoice.docstatus === 2 ? "Cancelled" : invoice.is_return ? "Return" : paid
  site.set("Sales Invoice", name, { outstanding_amount, status }, { event: "on_change" })
}

/** Moves part of a payment, from an advance's row or from what is unallocated, to the document that `to` names. */
export function reallocate(
  site: Site,
  name: unknown,
  from: { row: unknown; amount: unknown },
  to: Values & { allocated_amount: number },
): void {
  const entry = site.get("Payment Entry", name)
  const rows = rowsOf(entry, "references")
  const advance = rows.find((row) => row.name === from.row && row.reference_doctype === "Sales Order")
  if ((from.row ? advance?.allocated_amount : entry.unallocated_amount) !== from.amount || entry.docstatus !== 1)
    refuse("Payment Entry has been modified after you pulled it. Please pull it again.")
  const order = advance && site.get("Sales Order", advance.reference_name)
  if (order?.currency === "EUR" && Number(order.advance_paid) > Number(order.grand_total))
    refuse(
      `Total advance (${order.advance_paid}) against Order ${order.name} cannot be greater than the Grand Total (${order.grand_total})`,
    )
  const rest = rounding(site)(Number(from.amount) - to.allocated_amount)
  if (rest < 0) refuse("Allocated amount cannot be greater than unadjusted amount")
  const added = {
    ...to,
    name: site.nextName("ref"),
    parent: entry.name,
    parenttype: "Payment Entry",
    parentfield: "references",
    docstatus: 1,
    idx: rows.length + 1,
  }
  const references = [...rows.map((row) => (row === advance ? { ...row, allocated_amount: rest } : row)), added]
  site.set("Payment Entry", name, {
    references: references.filter((row) => row.allocated_amount),
    ...(!advance && { unallocated_amount: rest }),
  })
}

/** What a payment has allocated to a document is unallocated again. */
export function unlink(site: Site, payment: unknown, document: unknown): void {
  const entry = site.get("Payment Entry", payment)
  const [own, references] = [true, false].map((is) =>
    rowsOf(entry, "references").filter((row) => (row.reference_name === document) === is),
  )
  const unallocated_amount = rounding(site)(Number(entry.unallocated_amount) + Math.abs(total(own, "allocated_amount")))
  site.set("Payment Entry", payment, { references, unallocated_amount })
}
