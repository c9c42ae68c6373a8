import { SELL_ONLINE } from "../../catalogue/source/plain-items"
import { type CustomField, data, ID, on } from "./field"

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
  {
    ...{ dt: "Item", fieldname: SELL_ONLINE, label: "Sell online", fieldtype: "Check", insert_after: "disabled" },
    description:
      "For a Medusa shop that takes its products from Items. A template sells all of its variants, or only the ticked ones once you tick any.",
    // ERPNext then hands it on neither to a duplicate nor to a template's variants.
    no_copy: 1,
    neededIf: (settings) => settings.product_source === "items",
  },
  ...on(
    ["Sales Order Item"],
    "conversion_factor",
    data("medusa_unit_size", "Stock Units in the Shop's Unit", {
      ...{ fieldtype: "Float", hidden: 1, print_hide: 1 },
      neededIf: (settings) => settings.sales_units,
    }),
  ),
]
