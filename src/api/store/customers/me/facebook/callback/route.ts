import type { AuthenticatedMedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { MedusaError } from "@medusajs/framework/utils"
import { FacebookFailure } from "../../../../../../providers/facebook-auth/failure"
import { finishLogin } from "../../../../../../providers/facebook-auth/finish-login"
import { readParams } from "../../../../../../providers/facebook-auth/params"
import { connectFacebookWorkflow } from "../../../../../../workflows/facebook/connect-facebook"
import { loginServices } from "../../../../auth/facebook/login-services"
import { signInMethods } from "../../sign-in-methods/sign-in-methods"
import type { FinishConnectionBody } from "../validators"

export async function POST(req: AuthenticatedMedusaRequest<FinishConnectionBody>, res: MedusaResponse): Promise<void> {
  const { auth_identity_id, actor_id } = req.auth_context
  const params = readParams({ body: req.validatedBody })
  const profile = await finishLogin(loginServices(req.scope), params, auth_identity_id).catch((error) => {
    // A 401 would tell the storefront that the customer is signed out.
    if (error instanceof FacebookFailure) error.type = MedusaError.Types.NOT_ALLOWED
    throw error
  })
  await connectFacebookWorkflow(req.scope).run({ input: { auth_identity_id, profile } })
  res.json({ sign_in_methods: await signInMethods(req.scope, actor_id) })
}
