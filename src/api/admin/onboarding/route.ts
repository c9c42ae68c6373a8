import type { AuthenticatedMedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { changeState } from "../../../onboarding/guide/change-state"
import { updateGuide } from "../../../onboarding/guide/update-guide"
import type { UpdateOnboardingBody } from "./validators"

export async function GET(req: AuthenticatedMedusaRequest, res: MedusaResponse): Promise<void> {
  // Reading catches up too, because an event can be lost.
  const status = await changeState(req.scope)
  res.json({ status })
}

export async function POST(req: AuthenticatedMedusaRequest<UpdateOnboardingBody>, res: MedusaResponse): Promise<void> {
  const status = await updateGuide(req.scope, req.validatedBody)
  res.json({ status })
}
