import { refuse } from "../core/errors"
import { parsed } from "../core/list"
import type { Site } from "../core/site"
import { blank, type Plugin, rowsOf, type Values } from "../core/types"
import { restate } from "./orders"
import { reallocate, restateInvoice, unlink } from "./receivables"
import { calculateTotals, rounding } from "./totals"

/** Payment Reconciliation. A payment gets a reference, and a credit note a Journal Entry. */
function reconcile(site: Site, tool: Values): void {
  for (const row of rowsOf(tool, "allocation")) {
    const amount = Number(row.allocated_amount)
    const owed = rowsOf(tool, "invoices").find(({ invoice_number }) => invoice_number === row.invoice_number)
    if (amount > Number(row.amount) || amount > Number(owed?.outstanding_amount))
      refuse(`Row 1: Allocated amount ${amount} must be less than or equal to remaining payment amount ${row.amount}`)
    if (row.reference_type === "Payment Entry") {
      const to = { reference_doctype: row.invoice_type, reference_name: row.invoice_number, allocated_amount: amount }
      reallocate(site, row.reference_name, { row: row.reference_row, amount: row.unreconciled_amount }, to)
    } else {
      const accounts = [
        { reference_name: row.invoice_number, credit_in_account_currency: amount },
        { reference_name: row.reference_name, debit_in_account_currency: amount },
      ]
      site.insert("Journal Entry", { party: tool.party, docstatus: 1, accounts })
      restateInvoice(site, row.reference_name)
    }
    if (row.invoice_type === "Sales Invoice") restateInvoice(site, row.invoice_number)
  }
}

/** "Update Items", for rows that the order has. Those that are not sent are deleted. */
function updateItems(site: Site, name: unknown, sent: Values[]): void {
  const order = structuredClone(site.get("Sales Order", name))
  order.items = rowsOf(order, "items").flatMap((row) => {
    const change = sent.find(({ docname }) => docname === row.name)
    const at = `Row #${row.idx}:`
    if (!change && row.delivered_qty)
      refuse(`${at} Cannot delete item ${row.item_code} which has already been delivered`)
    if (!change && row.billed_amt) refuse(`${at} Cannot delete item ${row.item_code} which has already been billed.`)
    if (!change) return []
    const [qty, rate] = [Number(change.qty), Number(change.rate)]
    if (!qty) refuse(`${at} Quantity for Item ${row.item_code} cannot be zero.`)
    if (qty < Number(row.delivered_qty)) refuse("Cannot set quantity less than delivered quantity")
    if (rate > 0 && Number(row.billed_amt) > rounding(site)(qty * rate))
      refuse(`${at} Cannot set Rate if the billed amount is greater than the amount for Item ${row.item_code}.`)
    return { ...row, qty, rate }
  })
  calculateTotals(order, rounding(site))
  restate(site, name, undefined, { ...order, modified: site.timestamp() })
}

export const books: Plugin = {
  doctypes: [
    {
      name: "Unreconcile Payment",
      submittable: true,
      fields: blank("company", "voucher_type", "voucher_no"),
      tables: { allocations: "Unreconcile Payment Entries" },
      onSubmit: (doc, site) =>
        rowsOf(doc, "allocations").forEach((row) => unlink(site, doc.voucher_no, row.reference_name)),
    },
    { name: "Unreconcile Payment Entries", isChild: true, fields: blank("reference_doctype", "reference_name") },
    {
      name: "Journal Entry",
      submittable: true,
      fields: blank("party"),
      tables: { accounts: "Journal Entry Account" },
      autoname: (_, site) => site.nextName(`ACC-JV-${site.now().year}-`),
    },
    {
      name: "Journal Entry Account",
      isChild: true,
      fields: { reference_name: null, debit_in_account_currency: 0, credit_in_account_currency: 0 },
    },
  ],
  methods: {
    run_doc_method: ({ docs, method }, site) => {
      const tool = parsed(docs) as Values
      if (tool.doctype !== "Payment Reconciliation" || method !== "reconcile") refuse(`Method ${method} not found`)
      site.transaction(() => reconcile(site, tool))
    },
    "erpnext.controllers.accounts_controller.update_child_qty_rate": ({ parent_doctype_name, trans_items }, site) =>
      site.transaction(() => updateItems(site, parent_doctype_name, JSON.parse(String(trans_items)))),
  },
}
