import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import { erpnextOf } from "../resolve"

/** The price list's currency, if no region sells in it. Nobody could then buy a synced product. */
export async function unsoldCurrency(container: MedusaContainer): Promise<string | null> {
  const currency = await erpnextOf(container).getValue<string>("currency")
  const regions = currency
    ? await container.resolve(Modules.REGION).listRegions({ currency_code: currency }, { take: 1 })
    : []
  return regions.length ? null : currency
}
