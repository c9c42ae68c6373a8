import { refuse } from "../core/errors"
import type { Site } from "../core/site"
import { blank, type Doc, type Plugin, rowsOf } from "../core/types"
import { restateOrders } from "./orders"
import { mapReturn, POSTED, validatePosted } from "./posting"
import { openOn, paymentsTo, reallocate, restateInvoice, unlink } from "./receivables"
import { selling } from "./selling"
import { rounding, total } from "./totals"

/** An advance that an invoice takes refers to the invoice from then on. */
function takeAdvances(site: Site, invoice: Doc): void {
  const to = { reference_doctype: "Sales Invoice", reference_name: invoice.name }
  for (const row of rowsOf(invoice, "advances").filter(({ allocated_amount }) => allocated_amount)) {
    const from = { row: row.reference_row, amount: row.advance_amount }
    reallocate(site, row.reference_name, from, { ...to, allocated_amount: Number(row.allocated_amount) })
  }
  for (const row of invoice.allocate_advances_automatically
    ? paymentsTo(site, rowsOf(invoice, "items")[0].sales_order)
    : []) {
    const allocated_amount = Math.min(Number(row.allocated_amount), openOn(site, invoice))
    if (allocated_amount > 0)
      reallocate(site, row.parent, { row: row.name, amount: row.allocated_amount }, { ...to, allocated_amount })
  }
}

function validateInvoice(invoice: Doc, site: Site): void {
  validatePosted(site, invoice, "sales_invoice_item", "sales_order")
  const advances = rowsOf(invoice, "advances")
  if (advances.some((row) => !row.reference_name))
    refuse(
      "Rows: 1 in Advance Payments section are Invalid. Reference Name should point to a valid Payment Entry or Journal Entry.",
    )
  for (const row of advances) row.allocated_amount = rounding(site)(Number(row.allocated_amount))
  invoice.total_advance = rounding(site)(total(advances, "allocated_amount"))
  if (advances.length && Number(invoice.total_advance) > Number(invoice.base_grand_total))
    refuse(`Advance amount cannot be greater than EUR ${invoice.base_grand_total}`)
}

function bookInvoice(invoice: Doc, site: Site): void {
  if (invoice.docstatus === 1) takeAdvances(site, invoice)
  else for (const { parent } of paymentsTo(site, invoice.name)) unlink(site, parent, invoice.name)
  restateInvoice(site, invoice.name)
  restateOrders(site, invoice, "sales_order")
}

export const invoices: Plugin = {
  doctypes: [
    ...selling(
      "Sales Invoice",
      "ACC-SINV",
      {
        fields: {
          ...{
            ...POSTED.fields,
            party_account_currency: "EUR",
            debit_to: "Debtors - ET",
            outstanding_amount: 0,
            total_advance: 0,
          },
          ...{ update_stock: 0, allocate_advances_automatically: 0, update_billed_amount_in_sales_order: 0 },
        },
        tables: { advances: "Sales Invoice Advance" },
        noCopy: POSTED.noCopy,
        links: { customer: "Customer" },
        validate: validateInvoice,
        onSubmit: bookInvoice,
        onCancel: bookInvoice,
      },
      blank("sales_order", "so_detail", "sales_invoice_item"),
    ),
    {
      name: "Sales Invoice Advance",
      isChild: true,
      fields: { ...blank("reference_type", "reference_name", "reference_row"), advance_amount: 0, allocated_amount: 0 },
    },
  ],
  methods: {
    "erpnext.accounts.doctype.sales_invoice.sales_invoice.make_sales_return": ({ source_name }, site) => {
      const source = site.get("Sales Invoice", source_name)
      return { ...mapReturn(site, source, "sales_invoice_item"), advances: rowsOf(source, "advances").map(() => ({})) }
    },
  },
}
