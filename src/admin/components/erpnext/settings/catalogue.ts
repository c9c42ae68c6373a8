import type { Views } from "./view"

export const CATALOGUE_VIEWS: Views = {
  product_source: {},
  item_groups: { shownIf: (settings) => settings.product_source === "items" },
  sales_units: {},
  item_details: {},
  unshipped_services: {},
  item_fields: {},
  warehouses: {},
  safety_stock: { number: { min: 0 } },
  item_safety_stock: {},
  sales_channel_id: {},
  stock_location_id: {},
  shipping_profile_id: {},
  discountable: {},
  write_back: {},
}
