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
  tax_account: choice,
  /** Where captured payments go. Default: the company's bank account. */
  payment_account: choice,
  /** The state of a Quotation workflow in which the customer gets the offer. */
  quote_ready_state: name.default("Ready for Customer Review"),
})

export type ErpnextSettings = z.output<typeof settingsSchema>
export type SettingKey = keyof ErpnextSettings

export const SETTING_KEYS = Object.keys(settingsSchema.shape) as SettingKey[]
