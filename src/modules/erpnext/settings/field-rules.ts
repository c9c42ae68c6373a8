import { z } from "@medusajs/framework/zod"
import { name } from "./fields"

export const ORDER_VALUES = [
  "order_number",
  "order_id",
  "order_date",
  "email",
  "phone",
  "company",
  "country",
  "country_code",
  "note",
  "delivery_method",
  "payment_method",
  "promotion_codes",
  "sales_channel",
  "region",
  "metadata",
  "customer_metadata",
] as const

export type OrderValue = (typeof ORDER_VALUES)[number]

/** A fixed `value`, or one `from` the order. With both, `value` is for an order that has none that fits the field. */
const fieldRule = z.strictObject({
  from: z.enum(ORDER_VALUES).optional(),
  /** Which entry of the metadata. */
  key: z.string().trim().max(140).optional(),
  value: z.union([z.string().max(10_000), z.number(), z.boolean()]).optional(),
})

export type FieldRule = z.output<typeof fieldRule>

/** By the field's name in ERPNext. */
export const fieldRules = z.record(name, fieldRule).default({})

/** The doctypes whose fields the merchant can fill, and the setting of each. */
export const RULES_OF = { Customer: "customer_fields", "Sales Order": "sales_order_fields" } as const

export type FittedDoctype = keyof typeof RULES_OF

export const FITTED_DOCTYPES = Object.keys(RULES_OF) as FittedDoctype[]
