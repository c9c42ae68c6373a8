import type { AuthenticatedMedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { liveAnswer } from "../../../store/storefront-design/live-answer"

/** What the shop shows now, for a dashboard, which has no publishable key. */
export async function GET(req: AuthenticatedMedusaRequest, res: MedusaResponse): Promise<void> {
  res.type("json").send((await liveAnswer(req.scope)).body)
}
