import type { MedusaRequest } from "@medusajs/framework/http"
import type { AuthIdentityDTO, MedusaContainer } from "@medusajs/framework/types"
import { MedusaError, Modules } from "@medusajs/framework/utils"
import { generateJwtTokenWithChecks } from "@medusajs/medusa/api/auth/utils/generate-jwt-token"
import { validateAuthCallbackWorkflow } from "@medusajs/medusa/core-flows"
import { reasonOf } from "../../../../helpers/facebook-failures"
import { peekAttempt } from "../../../../providers/facebook-auth/attempts"
import { beginLogin } from "../../../../providers/facebook-auth/begin-login"
import { FacebookFailure } from "../../../../providers/facebook-auth/failure"
import { customerIdOf, providerIdentityOf } from "../../../../providers/facebook-auth/identity"
import { FACEBOOK } from "../../../../providers/facebook-auth/options"
import { readParams } from "../../../../providers/facebook-auth/params"
import { signUpWithFacebookWorkflow } from "../../../../workflows/facebook/sign-up-with-facebook"
import { loginServices } from "./login-services"

export type SignIn = Awaited<ReturnType<typeof generateJwtTokenWithChecks>> & {
  authIdentity: AuthIdentityDTO
  return_to?: string
  /** Facebook gave no email, so there is no customer yet. The token can create one at `POST /store/customers`. */
  email_required?: true
  /** Facebook's dialog again, to ask once more for the email. */
  location?: string
}

async function withCustomer(container: MedusaContainer, identity: AuthIdentityDTO): Promise<AuthIdentityDTO> {
  const { entity_id = "", user_metadata = {} } = providerIdentityOf(identity, FACEBOOK) ?? {}
  const input = { facebook_id: entity_id, auth_identity_id: identity.id, profile: user_metadata }
  const signUp = (): Promise<{ result: { refusal?: FacebookFailure["reason"] } }> =>
    signUpWithFacebookWorkflow(container).run({ input })
  // Someone else can register the email between the check and the insert; the second run then says so.
  const { result } = await signUp().catch(signUp)
  if (result.refusal) throw new FacebookFailure(result.refusal)

  const { app_metadata } = await container.resolve(Modules.AUTH).retrieveAuthIdentity(identity.id)
  return { ...identity, app_metadata }
}

/** Everything between a return from Facebook and a customer's token, for our callback and for Medusa's. */
export async function signIn(req: MedusaRequest): Promise<SignIn> {
  const services = loginServices(req.scope)
  const params = readParams(req)
  const attempt = await peekAttempt(services.cache, params.state)
  const { result } = await validateAuthCallbackWorkflow(req.scope).run({
    input: { actor_type: "customer", auth_provider: FACEBOOK, auth_data: { query: params as Record<string, string> } },
  })
  if (!result.success || !result.authIdentity) {
    const reason = reasonOf(result.error)
    throw reason ? new FacebookFailure(reason) : new MedusaError(MedusaError.Types.UNEXPECTED_STATE, `${result.error}`)
  }

  const authIdentity = await withCustomer(req.scope, result.authIdentity)
  const tokens = await generateJwtTokenWithChecks(req.scope, {
    authIdentity,
    mfaChallenge: result.mfaChallenge,
    actorType: "customer",
    authProvider: FACEBOOK,
  })
  const signedIn = { ...tokens, authIdentity, return_to: attempt?.return_to }
  if (customerIdOf(authIdentity)) return signedIn
  if (!attempt || attempt.first_state || !services.options.scope.includes("email")) {
    return { ...signedIn, email_required: true }
  }

  const { redirect_uri: callback_url, relay_url, return_to } = attempt
  const again = { callback_url, relay_url, return_to, binding: params.binding }
  return {
    ...signedIn,
    email_required: true,
    location: await beginLogin(services, again, { first_state: params.state }),
  }
}

/** Whatever went wrong, the shopper gets a sentence. A fault of our own is logged. */
export function asFailure(container: MedusaContainer, error: unknown): FacebookFailure {
  if (error instanceof FacebookFailure) return error
  loginServices(container).logger.error(`A Facebook sign-in failed: ${(error as Error | undefined)?.message}`)
  return new FacebookFailure("unavailable")
}
