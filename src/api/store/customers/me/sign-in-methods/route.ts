import type { AuthenticatedMedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { signInMethods } from "./sign-in-methods"

export async function GET(req: AuthenticatedMedusaRequest, res: MedusaResponse): Promise<void> {
  res.json({ sign_in_methods: await signInMethods(req.scope, req.auth_context.actor_id) })
}
