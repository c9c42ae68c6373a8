import type { MedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { erpnextOf } from "../../../../erpnext/resolve"
import { saveSettings } from "../../../../erpnext/setup/save-settings"
import { explainFaults } from "../explain-faults"
import type { SettingsBody } from "../validators"

export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const erpnext = erpnextOf(req.scope)
  res.json({ settings: await erpnext.getSettings(), configured: await erpnext.isConfigured() })
}

export async function POST(req: MedusaRequest<SettingsBody>, res: MedusaResponse): Promise<void> {
  const settings = await explainFaults(saveSettings(req.scope, req.validatedBody))
  res.json({ settings, configured: true })
}
