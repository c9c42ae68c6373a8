import type { AuthenticatedMedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { list } from "../../../../onboarding/store/list"
import { createSampleProductWorkflow } from "../../../../workflows/onboarding/create-sample-product"

export async function POST(req: AuthenticatedMedusaRequest, res: MedusaResponse): Promise<void> {
  const { result } = await createSampleProductWorkflow(req.scope).run()
  const [product] = await list(req.scope, "product", {
    fields: ["*", "images.*", "variants.*"],
    filters: { id: result.id },
  })
  res.json({ product })
}
