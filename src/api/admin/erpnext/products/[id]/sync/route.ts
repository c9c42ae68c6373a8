import type { MedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { syncProduct } from "../../../../../../erpnext/catalogue/sync-named"
import { explainFaults } from "../../../explain-faults"

export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const { counts } = await explainFaults(syncProduct(req.scope, req.params.id))
  res.json({ counts })
}
