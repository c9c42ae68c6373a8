import { z } from "@medusajs/framework/zod"
import { name } from "./fields"

export const priceSettings = {
  price_list: name.default("Standard Selling"),
  /** For everyone, each in another currency. */
  currency_price_lists: z.array(name).max(50).default([]),
  /** For linked customers in the group or below it. A group can have one list in each currency. */
  group_price_lists: z
    .array(z.strictObject({ customer_group: name, price_list: name }))
    .max(100)
    .default([]),
  /** Whether Pricing Rules change the shop's prices. A migration turns it off for earlier shops. */
  pricing_rules: z.boolean().default(true),
}
