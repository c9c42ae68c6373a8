import { z } from "@medusajs/framework/zod"
import type { ErpnextClient } from "../../client/client"
import { ifDenied } from "../../client/error"
import { text } from "../../client/fields"

/** How the site rounds money and percentages. */
export type Rounding = { method: string; money: number; percent: number }

const BANKERS = "Banker's Rounding"
const SETTINGS = "System Settings"
const row = z.object({ rounding_method: text, currency_precision: text, float_precision: text, number_format: text })

/** What a new site has, with enough decimals for the currency. */
export const usualRounding = (digits: number): Rounding => ({ method: BANKERS, money: Math.max(digits, 2), percent: 3 })

function decimalsOf(format: string): number {
  if (["#,###", "#.###"].includes(format)) return 0
  return format.endsWith(".###") ? 3 : 2
}

/** Null for a user who is no System Manager. */
export async function readRounding(client: ErpnextClient): Promise<Rounding | null> {
  const system = await client.get(SETTINGS, SETTINGS, row).catch(ifDenied(null))
  return (
    system && {
      method: system.rounding_method ?? `${BANKERS} (legacy)`,
      money: Number(system.currency_precision) || decimalsOf(system.number_format ?? ""),
      percent: Number(system.float_precision) || 3,
    }
  )
}

/** Frappe's three methods differ only in a half. The legacy one goes to the even number only without decimals. */
export function round(value: number, digits: number, method: string): number {
  const scaled = Number((value * 10 ** digits).toFixed(8))
  const toEven = method === BANKERS || (method.startsWith(BANKERS) && !digits)
  const below = Math.floor(scaled)
  return (toEven && scaled - below === 0.5 ? below + Math.abs(below % 2) : Math.round(scaled)) / 10 ** digits
}
