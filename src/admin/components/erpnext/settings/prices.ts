import type { Views } from "./view"

export const PRICE_VIEWS: Views = {
  price_list: {},
}
