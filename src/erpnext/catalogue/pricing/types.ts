import type { Rounding } from "./rounding"
import type { PricingRule } from "./rule"

/** What sets one of the sync's price lists apart. Either of its first and last day may be open. */
export type Window = {
  from: string | null
  upto: string | null
  /** Default: that of the main price list. */
  currency?: string
  /** The Customer Group whose linked customers it is for. Default: everyone. */
  group?: string
  /** Shown beside the usual price. */
  sale?: true
}

/** Both ends count. */
export type Quantities = { min_quantity?: number; max_quantity?: number }

/** Without a window it is the variant's base price. `row` names the Item Price, or else the rule, that it comes from. */
export type WantedPrice = Quantities & { row: string; amount: number; window: Window | null }

/** The unit that the shop sells, and how many stock units are in one. */
export type SoldUnit = { uom: string | null; factor: number }

/** Who buys, and in which currency. */
export type Audience = {
  currency: string
  /** The decimals of that currency. */
  digits: number
  /** A Customer Group and then its parents, or none for everyone. */
  groups: string[]
  /** ERPNext's price lists. The first that prices an item counts. */
  lists: string[]
}

/** A rule as one row of its table names an item, an Item Group or a Brand. */
export type RuleRow = { rule: PricingRule; target: string; uom: string | null }

export type Pricing = {
  /** The first is everyone, in the main currency. */
  audiences: Audience[]
  /** By Customer Group: the nearest group, from itself upwards, that has prices of its own. */
  pricedGroups: [group: string, priced: string][]
  hasRules: boolean
  /** By `targetKey`. */
  rules: Record<string, RuleRow[]>
  rounding: Rounding | null
}
