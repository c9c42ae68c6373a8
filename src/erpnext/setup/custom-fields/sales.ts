import { type CustomField, data, KEY, on, OWN } from "./field"

const NUMBER = data("medusa_order_number", "Shop Order Number")
const withDetails: CustomField["neededIf"] = ({ order_details }) => order_details

export const SALES_FIELDS: CustomField[] = [
  // Not no_copy, so that ERPNext hands them on from order to delivery and invoice.
  ...on(
    ["Quotation", "Sales Order", "Delivery Note", "Sales Invoice"],
    "customer_name",
    data("from_ecommerce", "From the Online Shop", { fieldtype: "Check" }),
    data("medusa_order_id", "Medusa Order ID", { search_index: 1, allow_on_submit: 1 }),
  ),
  ...on(["Sales Order"], "customer_name", { ...NUMBER, in_standard_filter: 1, neededIf: withDetails }),
  ...on(["Delivery Note", "Sales Invoice"], "customer_name", NUMBER),
  ...on(
    ["Sales Order", "Delivery Note"],
    "medusa_order_number",
    data("medusa_customer_note", "Customer's Note", { fieldtype: "Small Text", print_hide: 1, neededIf: withDetails }),
    data("medusa_delivery_method", "Shop Delivery Method", { neededIf: withDetails }),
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
