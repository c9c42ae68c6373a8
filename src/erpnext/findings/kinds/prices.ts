import { type Kind, kind } from "./kind"

export const PRICE_KINDS = {
  price_setting: kind(
    "warning",
    "Prices need your attention",
    "These may sell at another price than you mean, or not at all.",
  ),
  pricing_rules_off: kind(
    "warning",
    "Pricing Rules are switched off",
    "The shop charges the price list's price without these rules. To follow them, turn on “Follow Pricing Rules” in the settings below.",
  ),
  pricing_rule: kind(
    "warning",
    "Pricing Rules are not followed",
    "The shop follows a plain discount or rate, and leaves these out. Make a promotion for each that should apply online.",
    { admin_path: "/promotions" },
  ),
  odd_price: kind(
    "warning",
    "Items without a discount or a price",
    "Where the Pricing Rules give no plain answer, an item sells at its list price. In a currency without a price, it sells only at one that you add in Medusa.",
  ),
  item_price: kind(
    "info",
    "Prices that are not used",
    "The shop charges the prices of the lists that you chose in the settings.",
  ),
} satisfies Record<string, Kind>
