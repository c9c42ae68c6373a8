import type { MedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { erpnextOf } from "../../../../erpnext/resolve"

export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const erpnext = erpnextOf(req.scope)
  res.json({ settings: await erpnext.getSettings(), configured: await erpnext.isConfigured() })
}
