import { CurrencyPriceLists, GroupPriceLists } from "../price-lists"
import type { Views } from "./view"

export const PRICE_VIEWS: Views = {
  price_list: {},
  currency_price_lists: { Control: CurrencyPriceLists },
  group_price_lists: { Control: GroupPriceLists, wide: true },
  pricing_rules: {},
}
