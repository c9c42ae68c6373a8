import type { MedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { dismissErpnextFailureWorkflow } from "../../../../../workflows/erpnext/dismiss-failure"

export async function DELETE(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  await dismissErpnextFailureWorkflow(req.scope).run({ input: { id: req.params.id } })
  res.json({ id: req.params.id, object: "erpnext_failure", deleted: true })
}
