import type { MedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { MedusaError } from "@medusajs/framework/utils"
import { explain, ifDenied, isErpnextError } from "../../../../erpnext/client/error"
import { openSync } from "../../../../erpnext/orders/resolve"
import { CHOICE_KEYS, choicesFor } from "../../../../erpnext/setup/fill-settings"
import { readShopRates } from "../../../../erpnext/tax/shop-rates"

export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const sync = await openSync(req.scope)
  try {
    const entries = await Promise.all(
      CHOICE_KEYS.map(async (key) => [key, await choicesFor(req.scope, key, sync.settings)]),
    )
    res.json({ choices: Object.fromEntries(entries), tax_rates: await readShopRates(sync).catch(ifDenied([])) })
  } catch (error) {
    throw isErpnextError(error) ? new MedusaError(MedusaError.Types.NOT_ALLOWED, explain(error)) : error
  }
}
