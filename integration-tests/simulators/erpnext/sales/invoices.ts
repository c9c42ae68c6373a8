import { refuse } from "../core/errors"
import type { Site } from "../core/site"
import { blank, type Doc, type Plugin, rowsOf } from "../core/types"
import { requireDimensions } from "./dimensions"
import { restateOrders } from "./orders"
import { mapDoc, rowsAgainst, selling } from "./selling"
import { rounding, total } from "./totals"

const paymentsTo = (site: Site, name: unknown): Doc[] =>
  rowsAgainst(site, "Payment Entry", "reference_name", name, "references")

/** In the company's currency, which is that of every customer's account here. */
const openOn = (site: Site, doc: Doc): number =>
  rounding(site)(
    Number(doc.base_rounded_total || doc.base_grand_total) - total(paymentsTo(site, doc.name), "allocated_amount"),
  )

function restate(site: Site, name: unknown): void {
  const invoice = site.get("Sales Invoice", name)
  const outstanding_amount = openOn(site, invoice)
  const paid = outstanding_amount <= 0 ? "Paid" : paymentsTo(site, name).length ? "Partly Paid" : "Unpaid"
  const status = invoice.docstatus === 2 ? "Cancelled" : invoice.is_return ? "Return" : paid
  site.set("Sales Invoice", name, { outstanding_amount, status }, { event: "on_change" })
}

/** An advance that an invoice takes refers to the invoice from then on. */
function takeAdvances(site: Site, invoice: Doc): void {
  for (const advance of paymentsTo(site, rowsOf(invoice, "items")[0].sales_order)) {
    const taken = Math.min(Number(advance.allocated_amount), openOn(site, invoice))
    const references = [
      ...rowsOf(site.get("Payment Entry", advance.parent), "references").filter((row) => row !== advance),
      { ...advance, allocated_amount: rounding(site)(Number(advance.allocated_amount) - taken) },
      { ...advance, reference_doctype: "Sales Invoice", reference_name: invoice.name, allocated_amount: taken },
    ]
    site.set("Payment Entry", advance.parent, { references: references.filter((row) => row.allocated_amount) })
  }
}

function bookInvoice(invoice: Doc, site: Site): void {
  if (invoice.docstatus === 1 && invoice.allocate_advances_automatically) takeAdvances(site, invoice)
  restate(site, invoice.name)
  restateOrders(site, invoice, "sales_order")
}

function bookPayment(entry: Doc, site: Site): void {
  if (entry.docstatus === 1) requireDimensions(site, entry)
  site.set("Payment Entry", entry.name, { status: entry.docstatus === 1 ? "Submitted" : "Cancelled" })
  for (const { reference_doctype, reference_name } of rowsOf(entry, "references")) {
    if (reference_doctype === "Sales Invoice") restate(site, reference_name)
    else site.set("Sales Order", reference_name, {}, { event: "on_change" })
  }
}

function validatePayment(entry: Doc, site: Site): void {
  if (site.get("Account", entry.paid_to).account_type === "Bank" && !(entry.reference_no && entry.reference_date)) {
    refuse("Reference No and Reference Date is mandatory for Bank transaction")
  }
  for (const [index, row] of rowsOf(entry, "references").entries()) {
    if (Number(row.allocated_amount) <= openOn(site, site.get(String(row.reference_doctype), row.reference_name)))
      continue
    refuse(`Row #${index + 1}: Allocated Amount cannot be greater than outstanding amount.`)
  }
}

export const invoices: Plugin = {
  doctypes: [
    ...selling(
      "Sales Invoice",
      "ACC-SINV",
      {
        fields: {
          ...{ customer: null, return_against: null, party_account_currency: "EUR", outstanding_amount: 0 },
          ...{ is_return: 0, update_stock: 0, allocate_advances_automatically: 0 },
        },
        links: { customer: "Customer" },
        onSubmit: bookInvoice,
        onCancel: bookInvoice,
      },
      blank("sales_order", "so_detail"),
    ),
    {
      name: "Payment Entry",
      submittable: true,
      fields: {
        ...blank("payment_type", "party_type", "party", "paid_to", "reference_no", "reference_date", "amended_from"),
        ...blank("paid_from_account_currency", "paid_to_account_currency"),
        ...{ status: "Draft", paid_amount: 0, received_amount: 0 },
      },
      tables: { references: "Payment Entry Reference" },
      required: ["payment_type", "party", "paid_to"],
      autoname: (_, site) => site.nextName(`ACC-PAY-${site.now().year}-`),
      validate: validatePayment,
      onSubmit: bookPayment,
      onCancel: bookPayment,
    },
    {
      name: "Payment Entry Reference",
      isChild: true,
      fields: { ...blank("reference_doctype", "reference_name"), allocated_amount: 0 },
    },
  ],
  methods: {
    "erpnext.accounts.doctype.payment_entry.payment_entry.get_payment_entry": (
      { dt, dn, bank_account, party_amount },
      site,
    ) => {
      const doc = site.get(String(dt), dn)
      if (dt === "Sales Order" && ["Completed", "To Deliver"].includes(String(doc.status))) {
        refuse("Can only make payment against unbilled Sales Order")
      }
      const open = Number(party_amount ?? openOn(site, doc))
      return {
        ...{
          doctype: "Payment Entry",
          payment_type: open < 0 ? "Pay" : "Receive",
          party_type: "Customer",
          party: doc.customer,
        },
        ...{
          paid_to: bank_account ?? "Bank Account - ET",
          paid_from_account_currency: "EUR",
          paid_to_account_currency: "EUR",
        },
        ...{ paid_amount: Math.abs(open), received_amount: Math.abs(open), reference_date: site.today() },
        references: [{ reference_doctype: dt, reference_name: dn, allocated_amount: open }],
      }
    },
    "erpnext.accounts.doctype.sales_invoice.sales_invoice.make_sales_return": ({ source_name }, site) => ({
      ...mapDoc(site, site.get("Sales Invoice", source_name), "Sales Invoice", (row) => ({ qty: -Number(row.qty) })),
      is_return: 1,
      return_against: source_name,
    }),
  },
}
