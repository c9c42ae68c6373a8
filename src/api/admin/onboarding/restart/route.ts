import type { AuthenticatedMedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { restartGuide } from "../../../../onboarding/guide/update-guide"

export async function POST(req: AuthenticatedMedusaRequest, res: MedusaResponse): Promise<void> {
  const status = await restartGuide(req.scope)
  res.json({ status })
}
