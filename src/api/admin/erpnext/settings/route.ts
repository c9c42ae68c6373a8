import { isDeepStrictEqual } from "node:util"
import type { MedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { erpnextOf } from "../../../../erpnext/resolve"
import { queuePoll } from "../../../../erpnext/runs/queue-poll"
import { saveSettings } from "../../../../erpnext/setup/save-settings"
import { explainFaults } from "../explain-faults"
import type { SettingsBody } from "../validators"

const REPRICING = ["currency_price_lists", "group_price_lists", "pricing_rules"] as const

export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const erpnext = erpnextOf(req.scope)
  res.json({ settings: await erpnext.getSettings(), configured: await erpnext.isConfigured() })
}

export async function POST(req: MedusaRequest<SettingsBody>, res: MedusaResponse): Promise<void> {
  const before = await erpnextOf(req.scope).getSettings()
  const settings = await explainFaults(saveSettings(req.scope, req.validatedBody))
  if (REPRICING.some((key) => !isDeepStrictEqual(before[key], settings[key]))) await queuePoll(req.scope)
  res.json({ settings, configured: true })
}
