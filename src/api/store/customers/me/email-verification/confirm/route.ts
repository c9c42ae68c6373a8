import type { AuthenticatedMedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { verifyEmailWorkflow } from "../../../../../../workflows/accounts/verify-email"
import type { ConfirmEmailBody } from "../validators"

export async function POST(req: AuthenticatedMedusaRequest<ConfirmEmailBody>, res: MedusaResponse): Promise<void> {
  const { result } = await verifyEmailWorkflow(req.scope).run({
    input: { customer_id: req.auth_context.actor_id, token: req.validatedBody.token },
  })
  res.json({ email_verification: { email: result.email, verified: true }, order_ids: result.order_ids })
}
