import type { PROBLEM_TEXT, REPAIR_TEXT } from "./text"

export const CHECK_IDS = [
  "region",
  "publishable_key",
  "products",
  "inventory",
  "shipping",
  "shipping_profile",
  "payment",
  "tax",
] as const

export type CheckId = (typeof CHECK_IDS)[number]

type WithoutPlural<Key> = Key extends `${infer Code}_${"one" | "other"}` ? Code : Key

export type ProblemCode = WithoutPlural<keyof typeof PROBLEM_TEXT>

type RepairInputs = {
  add_currency: { currency_code: string }
  provide_key: object
  enable_channel: { channel_id: string }
  add_to_channel: { channel_id: string; product_id?: string }
  link_location: { channel_id: string }
  create_location: { channel_id: string }
  add_levels: { channel_id: string; location_id: string; product_id?: string }
  add_fulfillment_provider: { location_id: string }
  add_shipping: { location_id: string; region_id: string; country_codes: string[] }
  extend_zone: { zone_id: string; country_codes: string[] }
  enable_option: { rule_ids: string[] }
  assign_profile: { channel_id: string; profile_id: string; product_id?: string }
  add_payment: { region_id: string }
  add_cards: { region_id: string }
  add_tax_provider: { country_code: string }
}

export type RepairType = keyof typeof REPAIR_TEXT

export type Repair<Type extends RepairType = RepairType> = { [Each in Type]: { type: Each } & RepairInputs[Each] }[Type]

/** What a check found, before it is put into words. */
export type Finding = {
  code: ProblemCode
  /** The ids that tell this finding from others with the same code. */
  about?: string[]
  /** The values for the problem's sentence and the repair's. */
  params?: Record<string, string | number>
  /** The admin page that mends it, without the admin's own prefix. */
  path: string
  /** Set when only one region's customers are stopped; null when nobody is. */
  region_id?: string | null
  repair?: Repair
}

export type Problem = {
  id: string
  code: ProblemCode
  params: Record<string, string | number>
  message: string
  link: string
  repair: { type: RepairType; message: string } | null
}

export type Check = {
  id: CheckId
  ok: boolean
  /** The check cannot be made until an earlier one passes. */
  is_waiting: boolean
  message: string
  link: string
  problems: Problem[]
}

export type Readiness = { ready: boolean; checks: Check[] }

export const ADMIN_PREFIX = "/app"
