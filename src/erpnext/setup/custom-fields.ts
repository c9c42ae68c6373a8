/** Sent as it is to ERPNext's Custom Field doctype. A field that the site already has is left as it is. */
export type CustomField = {
  dt: string
  fieldname: string
  label: string
  fieldtype: "Data" | "Check" | "Small Text"
  insert_after?: string
  description?: string
} & Partial<Record<"unique" | "no_copy" | "read_only" | "hidden" | "allow_on_submit" | "search_index", 0 | 1>>

const ID = { fieldtype: "Data", no_copy: 1 } as const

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

export const CUSTOM_FIELDS: CustomField[] = [
  {
    ...ID,
    dt: "Website Item",
    fieldname: "medusa_id",
    label: "Medusa Product ID",
    insert_after: "published",
    description: "Clear this and save to export the item afresh.",
  },
  { ...ID, dt: "Website Item", fieldname: "medusa_variant_id", label: "Medusa Variant ID", insert_after: "medusa_id" },
  {
    dt: "Website Item",
    fieldname: "custom_skip_update_hook",
    label: "Do Not Send This Save to Medusa",
    fieldtype: "Check",
    no_copy: 1,
    insert_after: "medusa_variant_id",
  },
  { ...ID, dt: "Item Group", fieldname: "medusa_id", label: "Medusa Collection ID", insert_after: "is_group" },
  { ...ID, dt: "Item Price", fieldname: "medusa_id", label: "Medusa Price Set or List ID", insert_after: "reference" },
  { ...ID, dt: "Item Price", fieldname: "medusa_price_id", label: "Medusa Price ID", insert_after: "medusa_id" },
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
