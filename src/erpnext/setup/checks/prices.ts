import { ifDenied } from "../../client/error"
import type { Check } from "./check"
import { idleLists, unusedPrices } from "./price-lists"
import { surprisingRules, switchedOffRules, unfollowedRules } from "./pricing-rules"

// Only one of these says so when the API user may not read Pricing Rules.
export const PRICE_CHECKS: Check[] = [
  { kind: "pricing_rule", about: "Pricing Rules", find: unfollowedRules, onSave: true },
  {
    ...{ kind: "pricing_rules_off", about: "Rules that are switched off", onSave: true },
    find: (site) => switchedOffRules(site).catch(ifDenied([])),
  },
  {
    ...{ kind: "price_setting", about: "Price lists", onSave: true },
    find: async (site) => [...(await idleLists(site)), ...(await surprisingRules(site).catch(ifDenied([])))],
  },
  { kind: "item_price", about: "Other prices", find: unusedPrices, onSave: true },
]
