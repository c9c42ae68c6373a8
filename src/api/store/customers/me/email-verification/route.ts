import type { AuthenticatedMedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { askToVerifyEmail, readVerification } from "../../../../../workflows/accounts/email-verification"

export async function GET(req: AuthenticatedMedusaRequest, res: MedusaResponse): Promise<void> {
  const found = await readVerification(req.scope, req.auth_context.actor_id)
  res.json({ email_verification: { email: found?.email ?? null, verified: Boolean(found?.verification?.verified_at) } })
}

export async function POST(req: AuthenticatedMedusaRequest, res: MedusaResponse): Promise<void> {
  await askToVerifyEmail(req.scope, req.auth_context.actor_id)
  await GET(req, res.status(202))
}
