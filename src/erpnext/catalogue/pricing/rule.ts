import { z } from "@medusajs/framework/zod"
import { amount, check, named, text } from "../../client/fields"

export const ruleRow = named.extend({
  ...{ title: text, apply_on: text, price_or_product_discount: text, rate_or_discount: text },
  ...{ rate: amount, discount_percentage: amount, discount_amount: amount, margin_rate_or_amount: amount },
  ...{ valid_from: text, valid_upto: text, min_qty: amount, max_qty: amount, min_amt: amount, max_amt: amount },
  ...{ company: text, currency: text, for_price_list: text, customer_group: text },
  ...{ customer: text, territory: text, sales_partner: text, campaign: text, warehouse: text },
  ...{ supplier: text, supplier_group: text },
  ...{ priority: text, has_priority: check, apply_multiple_pricing_rules: check, apply_discount_on_rate: check },
  ...{ condition: text, mixed_conditions: check, is_cumulative: check },
  ...{ coupon_code_based: check, validate_applied_rule: check },
  ...{ apply_rule_on_other: text, other_item_code: text, other_item_group: text, other_brand: text },
})

export type PricingRule = z.output<typeof ruleRow> & {
  /** It is for one of several companies, and the shop has chosen none. */
  mayBeForeign?: boolean
}

/** What a rule can apply to, in the order in which ERPNext looks, and the field that names it. */
export const TARGETS = { "Item Code": "item_code", "Item Group": "item_group", Brand: "brand" } as const
export type TargetKind = keyof typeof TARGETS

export const targetKey = (kind: string, name: string | null): string => `${kind}:${name ?? ""}`

/** Why the rule has no say in any price of the shop. */
export function whyLeftOut(rule: PricingRule): string | null {
  if (rule.apply_on === "Transaction") return "It is for a whole order."
  if (rule.mayBeForeign) return `It is for ${rule.company}. Choose the company in the settings.`
  if (rule.customer) return `It is for the one Customer ${rule.customer}. A rule for a Customer Group is followed.`
  if (rule.warehouse) return `It is for the warehouse ${rule.warehouse}, which is not known when a price is shown.`
  const { territory, sales_partner, campaign, supplier, supplier_group } = rule
  const party = territory ?? sales_partner ?? campaign ?? supplier ?? supplier_group
  return party && `It is only for ${party}, and the shop's prices go by Customer Group.`
}

/** Its quantities are counted over other rows or orders. */
export const countsOthers = (rule: PricingRule): boolean =>
  rule.mixed_conditions || rule.is_cumulative || Boolean(rule.apply_rule_on_other)

/** Why the shop cannot give what the rule gives. Such a rule can still outrank others, as it does in ERPNext. */
export function whyNotGiven(rule: PricingRule): string | null {
  if (rule.coupon_code_based) return "It needs a coupon code."
  if (rule.price_or_product_discount === "Product") return "It gives a free item."
  if (rule.condition) return "It has a condition in Python."
  if (rule.is_cumulative) return "It counts earlier orders."
  if (countsOthers(rule)) return "It depends on the other items of an order."
  if (rule.margin_rate_or_amount) return "It adds a margin."
  return rule.validate_applied_rule ? "“Validate Applied Rule” is ticked, so ERPNext only reminds of it." : null
}

export const titleOf = (rule: PricingRule): string => rule.title ?? rule.name
