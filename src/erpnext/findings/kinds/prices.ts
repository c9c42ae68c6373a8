import { type Kind, kind } from "./kind"

export const PRICE_KINDS = {
  pricing_rule: kind(
    "warning",
    "Pricing Rules are not followed",
    "The shop charges the price list's price, without these discounts, free items and coupons. Make a promotion for each that should apply online.",
    { admin_path: "/promotions" },
  ),
  item_price: kind("info", "Prices that are not used", "The shop charges the prices of one list that are for anyone."),
} satisfies Record<string, Kind>
