import { z } from "@medusajs/framework/zod"

const name = z.string().trim().min(1).max(140)
const choice = name.nullable().default(null)

/** What the merchant chooses in the admin. Every setting needs a default. */
export const settingsSchema = z.object({
  price_list: name.default("Standard Selling"),
  /** For items without a website warehouse. */
  warehouses: z.array(name).max(100).default([]),
  sales_channel_id: choice,
  stock_location_id: choice,
  shipping_profile_id: choice,
  discountable: z.boolean().default(false),
  write_back: z.boolean().default(true),
  company: choice,
  /** For a rate that the site has no account of its own for. */
  tax_account: choice,
  /** The merchant's choice of account, by rate in percent. */
  tax_accounts: z.record(z.string().regex(/^(0|[1-9]\d{0,2})(\.\d{0,5}[1-9])?$/), name).default({}),
  /** Whether the rates of Item Tax Templates become tax rules. A migration turns it off for earlier shops. */
  item_taxes: z.boolean().default(true),
  /** For new Customers. Default: the site's own. */
  customer_group: choice,
  /** Where captured payments go. Default: the company's bank account. */
  payment_account: choice,
  /** The state of a Quotation workflow in which the customer gets the offer. */
  quote_ready_state: name.default("Ready for Customer Review"),
})

export type ErpnextSettings = z.output<typeof settingsSchema>
export type SettingKey = keyof ErpnextSettings

/** The names that a setting holds: one, a list, or one for each key. */
export function namesIn(value: ErpnextSettings[SettingKey]): unknown[] {
  return typeof value === "object" ? Object.values(value ?? {}) : [value]
}

export const SETTING_KEYS = Object.keys(settingsSchema.shape) as SettingKey[]
