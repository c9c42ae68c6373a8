import type { MedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { MedusaError } from "@medusajs/framework/utils"
import { explain, isErpnextError } from "../../../../erpnext/client/error"
import { erpnextOf } from "../../../../erpnext/resolve"
import { CHOICE_KEYS, choicesFor } from "../../../../erpnext/setup/fill-settings"

export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const settings = await erpnextOf(req.scope).getSettings()
  try {
    const entries = await Promise.all(CHOICE_KEYS.map(async (key) => [key, await choicesFor(req.scope, key, settings)]))
    res.json({ choices: Object.fromEntries(entries) })
  } catch (error) {
    throw isErpnextError(error) ? new MedusaError(MedusaError.Types.NOT_ALLOWED, explain(error)) : error
  }
}
