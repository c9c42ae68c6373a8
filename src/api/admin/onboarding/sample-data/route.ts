import type { AuthenticatedMedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { sortSamples } from "../../../../onboarding/samples/sort-samples"
import { removeSampleDataWorkflow } from "../../../../workflows/sample-shop/remove-sample-data"

export async function GET(req: AuthenticatedMedusaRequest, res: MedusaResponse): Promise<void> {
  res.json(await sortSamples(req.scope))
}

export async function DELETE(req: AuthenticatedMedusaRequest, res: MedusaResponse): Promise<void> {
  const { result } = await removeSampleDataWorkflow(req.scope).run()
  res.json(result)
}
