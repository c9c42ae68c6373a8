import { type CustomField, ID } from "./field"

export const CATALOGUE_FIELDS: CustomField[] = [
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
]
