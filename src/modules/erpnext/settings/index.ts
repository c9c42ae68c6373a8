import { z } from "@medusajs/framework/zod"
import { bookSettings } from "./books"
import { catalogueSettings } from "./catalogue"
import { priceSettings } from "./prices"
import { salesSettings } from "./sales"

/** What the merchant chooses in the admin. Every setting needs a default. */
export const settingsSchema = z.object({ ...priceSettings, ...catalogueSettings, ...salesSettings, ...bookSettings })

export type ErpnextSettings = z.output<typeof settingsSchema>
export type SettingKey = keyof ErpnextSettings

/** The names that a setting holds: one, a list, or one for each key. */
export function namesIn(value: unknown): string[] {
  const values: unknown[] = typeof value === "object" ? Object.values(value ?? {}) : [value]
  return values.filter((one) => typeof one === "string")
}

export const SETTING_KEYS = Object.keys(settingsSchema.shape) as SettingKey[]
