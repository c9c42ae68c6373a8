import { z } from "@medusajs/framework/zod"
import { named, text } from "../client/fields"
import type { CustomField } from "../registries/custom-fields"
import type { Permission } from "../registries/permissions"
import type { WatchedDoctype } from "../registries/watched-doctypes"
import { customerGroups } from "../parties/customer-group"
import { clientOf } from "../resolve"
import { type ChoiceSource, fromErpnext } from "../setup/choice-source"

type Field = Omit<CustomField, "dt">

const data = (fieldname: string, label: string, more: Partial<Field> = {}): Field => ({
  fieldname,
  label,
  fieldtype: "Data",
  read_only: 1,
  ...more,
})
const on = (doctypes: string[], insertAfter: string, ...fields: Field[]): CustomField[] =>
  doctypes.flatMap((dt) => fields.map((field) => ({ dt, insert_after: insertAfter, ...field })))

const OWN = { no_copy: 1, search_index: 1 } as const
const KEY = data("medusa_export_key", "Medusa Export Key", { unique: 1, no_copy: 1, hidden: 1 })

export const ORDER_FIELDS: CustomField[] = [
  // Not no_copy, so that ERPNext hands them on from order to delivery and invoice.
  ...on(
    ["Quotation", "Sales Order", "Delivery Note", "Sales Invoice"],
    "customer_name",
    data("from_ecommerce", "From the Online Shop", { fieldtype: "Check" }),
    data("medusa_order_id", "Medusa Order ID", { search_index: 1, allow_on_submit: 1 }),
  ),
  ...on(
    ["Sales Order", "Delivery Note", "Sales Invoice"],
    "customer_name",
    data("medusa_order_number", "Shop Order Number"),
  ),
  ...on(["Quotation", "Sales Order", "Payment Entry"], "amended_from", { ...KEY, allow_on_submit: 1 }),
  ...on(["Payment Entry"], "reference_no", data("medusa_capture_id", "Medusa Capture ID", OWN)),
  ...on(
    ["Quotation"],
    "valid_till",
    data("medusa_quotation_id", "Medusa Quote ID", OWN),
    data("medusa_customer_note", "Customer's Note", { fieldtype: "Small Text", no_copy: 1 }),
    data("medusa_customer_answer", "Customer's Answer", { no_copy: 1, allow_on_submit: 1 }),
  ),
  ...on(["Customer"], "customer_name", data("medusa_id", "Medusa Customer ID", OWN), KEY),
  ...on(["Lead"], "lead_name", data("medusa_id", "Medusa Customer ID", OWN)),
]

// on_change also covers submitting, cancelling and changes after submitting, for which Frappe fires no other webhook.
export const ORDER_DOCTYPES: WatchedDoctype[] = [
  { doctype: "Sales Order", webhooks: ["on_submit", "on_change", "on_trash"], poll: [] },
  { doctype: "Delivery Note", webhooks: ["on_submit", "on_change"], poll: [] },
  { doctype: "Sales Invoice", webhooks: ["on_submit", "on_change"], poll: [] },
  { doctype: "Payment Entry", webhooks: ["after_insert", "on_change"], poll: [["party_type", "=", "Customer"]] },
  { doctype: "Quotation", webhooks: ["on_update", "on_change", "on_trash"], poll: [] },
]

const need = (purpose: string, role: string, needs: Permission["needs"], ...doctypes: string[]): Permission[] =>
  doctypes.map((doctype) => ({ doctype, needs, purpose, role }))

export const ORDER_PERMISSIONS: Permission[] = [
  ...need("send orders", "Sales Manager", ["read", "create", "write", "submit", "cancel", "delete"], "Sales Order"),
  ...need("send quotes", "Sales Manager", ["read", "create", "write", "submit"], "Quotation"),
  ...need("send customers", "Sales User", ["read", "create", "write"], "Customer", "Lead", "Contact", "Address"),
  ...need("follow deliveries", "Sales User", ["read"], "Delivery Note"),
  ...need("follow invoices", "Accounts User", ["read"], "Sales Invoice", "Account"),
  ...need("send and follow payments", "Accounts User", ["read", "create", "write", "submit"], "Payment Entry"),
  ...need("add the shop's tax rates", "Accounts Manager", ["read", "create"], "Tax Category", "Item Tax Template"),
  ...need("find each tax rate's account", "Accounts User", ["read"], "Sales Taxes and Charges Template"),
  ...need("add price lists for orders and quotes", "Sales Master Manager", ["create"], "Price List"),
  ...need("add the item for shipping", "Item Manager", ["create"], "Item"),
]

const accounts = (types: string[]): ChoiceSource =>
  fromErpnext("Account", ({ company }) => [
    ["company", "=", company ?? ""],
    ["account_type", "in", types],
    ["is_group", "=", 0],
    ["disabled", "=", 0],
  ])

/** The obvious one is the account of the company's default sales tax template. */
const taxAccounts: ChoiceSource = async (container, settings) => {
  const client = await clientOf(container)
  const parent = "Sales Taxes and Charges Template"
  const [template] = await client.list(parent, named, {
    filters: [
      ["company", "=", settings.company ?? ""],
      ["is_default", "=", 1],
    ],
  })
  const [usual] = template
    ? await client.list("Sales Taxes and Charges", z.object({ account_head: text }), {
        parent,
        filters: [["parent", "=", template.name]],
        order_by: "idx asc",
      })
    : []
  const choices = await accounts(["Tax"])(container, settings)
  return choices.map((choice) => ({ ...choice, obvious: choice.value === usual?.account_head }))
}

export const ORDER_CHOICES = {
  tax_account: taxAccounts,
  tax_accounts: accounts(["Tax"]),
  customer_group: customerGroups,
  payment_account: accounts(["Bank", "Cash"]),
}
