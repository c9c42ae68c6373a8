import type { Views } from "./view"

export const CATALOGUE_VIEWS: Views = {
  warehouses: {},
  sales_channel_id: {},
  stock_location_id: {},
  shipping_profile_id: {},
  discountable: {},
  write_back: {},
}
