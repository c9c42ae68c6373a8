import type { MedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { erpnextOf } from "../../../erpnext/resolve"

export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  res.json({ quote_settings: { enabled: (await erpnextOf(req.scope).getConnectedAt()) !== null } })
}
