import type { MedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { erpnextOf } from "../../../../erpnext/resolve"
import { saveErpnextSettingsWorkflow } from "../../../../workflows/erpnext/save-settings"
import type { SettingsBody } from "../validators"

export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const erpnext = erpnextOf(req.scope)
  res.json({ settings: await erpnext.getSettings(), configured: await erpnext.isConfigured() })
}

export async function POST(req: MedusaRequest<SettingsBody>, res: MedusaResponse): Promise<void> {
  const { result } = await saveErpnextSettingsWorkflow(req.scope).run({ input: req.validatedBody })
  res.json({ settings: result, configured: true })
}
