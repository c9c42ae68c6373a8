import { z } from "@medusajs/framework/zod"
import { minorUnitDigits } from "../../helpers/money"
import type { ErpnextClient } from "./client"
import { ifDenied } from "./error"
import { text } from "./fields"

const SETTINGS = "System Settings"
const system = z.object({ currency_precision: text, number_format: text, rounding_method: text })

export type Rounding = { decimals: number; halfToEven: boolean }

/** How the site rounds money. Only a System Manager may read that. */
export async function readRounding(client: ErpnextClient): Promise<Rounding> {
  const { currency_precision, number_format, rounding_method } = (await client.get(SETTINGS, SETTINGS, system)) ?? {}
  const decimals = Number(currency_precision ?? (/[.,]###$/.test(number_format ?? "") ? 3 : 2))
  return { decimals, halfToEven: rounding_method === "Banker's Rounding" }
}

export function roundAs({ decimals, halfToEven }: Rounding, value: number): number {
  const exact = Number((Math.abs(value) * 10 ** decimals).toFixed(6))
  const whole = halfToEven && exact % 2 === 0.5 ? Math.floor(exact) : Math.round(exact)
  return (Math.sign(value) * whole) / 10 ** decimals
}

/** The site's own rounding, or else that of a new site which is set up for these currencies. */
export async function siteRounding(client: ErpnextClient, currencies: string[]): Promise<(value: number) => number> {
  const usual = { decimals: Math.max(2, ...currencies.map(minorUnitDigits)), halfToEven: true }
  const rounding = await readRounding(client).catch(ifDenied(usual))
  return (value) => roundAs(rounding, value)
}
