import type { AuthenticatedMedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { syncOnboardingWorkflow } from "../../../workflows/onboarding/sync-onboarding"
import { updateOnboardingWorkflow } from "../../../workflows/onboarding/update-onboarding"
import type { UpdateOnboardingBody } from "./validators"

export async function GET(req: AuthenticatedMedusaRequest, res: MedusaResponse): Promise<void> {
  const { result } = await syncOnboardingWorkflow(req.scope).run()
  res.json({ status: result })
}

export async function POST(req: AuthenticatedMedusaRequest<UpdateOnboardingBody>, res: MedusaResponse): Promise<void> {
  const { result } = await updateOnboardingWorkflow(req.scope).run({ input: req.validatedBody })
  res.json({ status: result })
}
