import type { MedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { erpnextOf } from "../../../../erpnext/resolve"
import { setUpErpnextWorkflow } from "../../../../workflows/erpnext/set-up"

export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const { result } = await setUpErpnextWorkflow(req.scope).run()
  res.json({ setup: result, settings: await erpnextOf(req.scope).getSettings() })
}
