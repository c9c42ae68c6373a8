import type { MedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { syncErpnextProductWorkflow } from "../../../../../../workflows/erpnext/sync-product"

export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const { result } = await syncErpnextProductWorkflow(req.scope).run({ input: { product_id: req.params.id } })
  res.json({ counts: result.counts })
}
