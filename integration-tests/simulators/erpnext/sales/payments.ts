import { refuse } from "../core/errors"
import type { Site } from "../core/site"
import { blank, type Doc, type Plugin, rowsOf } from "../core/types"
import { refuseClosedPeriod } from "../doctypes/periods"
import { requireDimensions } from "./dimensions"
import { openOn, restateInvoice } from "./receivables"
import { rounding, total } from "./totals"

const isBilled = (order: Doc): boolean =>
  Boolean(order.total) && total(rowsOf(order, "items"), "billed_amt") >= Number(order.total) - 1e-6

function bookPayment(entry: Doc, site: Site): void {
  if (entry.docstatus === 1) requireDimensions(site, entry)
  if (entry.docstatus === 1 && entry.difference_amount) refuse("Difference Amount must be zero")
  site.set("Payment Entry", entry.name, { status: entry.docstatus === 1 ? "Submitted" : "Cancelled" })
  for (const { reference_doctype, reference_name, allocated_amount } of rowsOf(entry, "references")) {
    if (reference_doctype === "Sales Invoice") restateInvoice(site, reference_name)
    if (reference_doctype !== "Sales Order") continue
    // An advance that is later set against something else still counts.
    const change = Number(allocated_amount) * (entry.docstatus === 1 ? 1 : -1)
    const advance_paid = rounding(site)(Number(site.get("Sales Order", reference_name).advance_paid) + change)
    site.set("Sales Order", reference_name, { advance_paid }, { event: "on_change" })
  }
}

function validatePayment(entry: Doc, site: Site): void {
  const isReceipt = entry.payment_type === "Receive"
  entry.posting_date ??= site.today()
  refuseClosedPeriod(site, "Payment Entry", entry.posting_date)
  if (
    site.get("Account", isReceipt ? entry.paid_to : entry.paid_from).account_type === "Bank" &&
    !(entry.reference_no && entry.reference_date)
  )
    refuse("Reference No and Reference Date is mandatory for Bank transaction")
  for (const [index, row] of rowsOf(entry, "references").entries()) {
    const doc = site.get(String(row.reference_doctype), row.reference_name)
    const [open, allocated] = [openOn(site, doc), Number(row.allocated_amount)]
    if (!open || (doc.doctype === "Sales Order" && (doc.status === "Closed" || isBilled(doc))))
      refuse(`${doc.doctype} ${doc.name} has already been fully paid.`)
    if (allocated > 0 ? allocated > open : allocated < open)
      refuse(`Row #${index + 1}: Allocated Amount cannot be greater than outstanding amount.`)
  }
  const deducted = total(rowsOf(entry, "deductions"), "amount") * (isReceipt ? 1 : -1)
  const rest = rounding(site)(
    Number(entry.paid_amount) + deducted - Math.abs(total(rowsOf(entry, "references"), "allocated_amount")),
  )
  Object.assign(entry, { unallocated_amount: Math.max(rest, 0), difference_amount: Math.min(rest, 0) })
}

export const payments: Plugin = {
  doctypes: [
    {
      name: "Payment Entry",
      submittable: true,
      fields: {
        ...blank(
          "payment_type",
          "party_type",
          "party",
          "paid_from",
          "paid_to",
          "reference_no",
          "reference_date",
          "amended_from",
        ),
        ...blank("paid_from_account_currency", "paid_to_account_currency", "posting_date"),
        ...{ status: "Draft", paid_amount: 0, received_amount: 0, unallocated_amount: 0, difference_amount: 0 },
        ...{ source_exchange_rate: 1, target_exchange_rate: 1 },
      },
      tables: { references: "Payment Entry Reference", deductions: "Payment Entry Deduction" },
      required: ["payment_type", "party", "paid_to"],
      autoname: (doc, site) =>
        doc.amended_from ? `${doc.amended_from}-1` : site.nextName(`ACC-PAY-${site.now().year}-`),
      validate: validatePayment,
      onSubmit: bookPayment,
      onCancel: bookPayment,
    },
    {
      name: "Payment Entry Reference",
      isChild: true,
      fields: { ...blank("reference_doctype", "reference_name"), allocated_amount: 0 },
    },
    {
      name: "Payment Entry Deduction",
      isChild: true,
      fields: { ...blank("account", "cost_center", "description"), amount: 0 },
      links: { account: "Account" },
    },
  ],
  methods: {
    "erpnext.accounts.doctype.payment_entry.payment_entry.get_payment_entry": (
      { dt, dn, bank_account, party_amount },
      site,
    ) => {
      const doc = site.get(String(dt), dn)
      if (dt === "Sales Order" && isBilled(doc)) refuse("Can only make payment against unbilled Sales Order")
      const open = Number(party_amount ?? openOn(site, doc))
      const isReceipt = dt === "Sales Order" || open > 0
      const accounts = ["Debtors - ET", bank_account ?? "Bank Account - ET"]
      const [paid_from, paid_to] = isReceipt ? accounts : accounts.reverse()
      return {
        ...{
          doctype: "Payment Entry",
          payment_type: isReceipt ? "Receive" : "Pay",
          party_type: "Customer",
          party: doc.customer,
        },
        ...{
          paid_from,
          paid_to,
          paid_from_account_currency: "EUR",
          paid_to_account_currency: "EUR",
          company: doc.company,
        },
        ...{ source_exchange_rate: 1, target_exchange_rate: 1, posting_date: site.today() },
        ...{ paid_amount: Math.abs(open), received_amount: Math.abs(open), reference_date: site.today() },
        references: [{ reference_doctype: dt, reference_name: dn, allocated_amount: open }],
      }
    },
  },
}
