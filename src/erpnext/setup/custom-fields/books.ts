import { booksEvents } from "../../../modules/erpnext/settings/books"
import { type CustomField, data, KEY, on, OWN } from "./field"

export const BOOK_FIELDS: CustomField[] = [
  ...on(["Delivery Note", "Sales Invoice"], "amended_from", { ...KEY, allow_on_submit: 1, print_hide: 1 }),
  ...on(
    ["Sales Order", "Delivery Note", "Sales Invoice"],
    "medusa_order_id",
    data("medusa_event_id", "Medusa Event ID", { ...OWN, print_hide: 1 }),
  ),
].map((field) => ({ ...field, neededIf: booksEvents }))
