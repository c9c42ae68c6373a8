import { ORDER_FIELDS } from "../orders/set-up"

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
  ...ORDER_FIELDS,
]
