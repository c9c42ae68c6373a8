import type { AuthenticatedMedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { restartOnboardingWorkflow } from "../../../../workflows/onboarding/restart-onboarding"

export async function POST(req: AuthenticatedMedusaRequest, res: MedusaResponse): Promise<void> {
  const { result } = await restartOnboardingWorkflow(req.scope).run()
  res.json({ status: result })
}
