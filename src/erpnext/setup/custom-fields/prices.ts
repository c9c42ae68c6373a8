import { type CustomField, ID } from "./field"

export const PRICE_FIELDS: CustomField[] = [
  { ...ID, dt: "Item Price", fieldname: "medusa_id", label: "Medusa Price Set or List ID", insert_after: "reference" },
  { ...ID, dt: "Item Price", fieldname: "medusa_price_id", label: "Medusa Price ID", insert_after: "medusa_id" },
]
