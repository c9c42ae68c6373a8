import type { MedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { dismissFailure } from "../../../../../erpnext/runs/retry"

export async function DELETE(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  await dismissFailure(req.scope, req.params.id)
  res.json({ id: req.params.id, object: "erpnext_failure", deleted: true })
}
