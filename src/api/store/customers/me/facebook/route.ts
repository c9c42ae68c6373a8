import type { AuthenticatedMedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { beginLogin } from "../../../../../providers/facebook-auth/begin-login"
import { readParams } from "../../../../../providers/facebook-auth/params"
import { disconnectFacebookWorkflow } from "../../../../../workflows/facebook/disconnect-facebook"
import { loginServices } from "../../../auth/facebook/login-services"
import { signInMethods } from "../sign-in-methods/sign-in-methods"
import type { StartConnectionBody } from "./validators"

export async function POST(req: AuthenticatedMedusaRequest<StartConnectionBody>, res: MedusaResponse): Promise<void> {
  const params = readParams({ body: req.validatedBody })
  const { auth_identity_id } = req.auth_context
  res.json({ location: await beginLogin(loginServices(req.scope), params, { auth_identity_id }) })
}

export async function DELETE(req: AuthenticatedMedusaRequest, res: MedusaResponse): Promise<void> {
  const { auth_identity_id, actor_id } = req.auth_context
  await disconnectFacebookWorkflow(req.scope).run({ input: { auth_identity_id } })
  res.json({ sign_in_methods: await signInMethods(req.scope, actor_id) })
}
