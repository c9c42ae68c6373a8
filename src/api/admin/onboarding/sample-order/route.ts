import type { AuthenticatedMedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { list } from "../../../../onboarding/store/list"
import { createSampleOrderWorkflow } from "../../../../workflows/onboarding/create-sample-order"

const FIELDS = ["id", "display_id", "status", "email", "currency_code", "total", "metadata", "created_at", "items.*"]

export async function POST(req: AuthenticatedMedusaRequest, res: MedusaResponse): Promise<void> {
  const { result } = await createSampleOrderWorkflow(req.scope).run()
  const [order] = await list(req.scope, "order", { fields: FIELDS, filters: { id: result.id } })
  res.json({ order })
}
