import type { AuthenticatedMedusaRequest, MedusaNextFunction, MedusaResponse } from "@medusajs/framework/http"
import { MedusaError } from "@medusajs/framework/utils"
import { FacebookFailure } from "../../providers/facebook-auth/failure"
import { FACEBOOK } from "../../providers/facebook-auth/options"
import { findRegisteredCustomer } from "../../workflows/accounts/lookups"

/** Medusa would open a second account for an email that differs only in case. */
export async function refuseRegisteredEmail(
  req: AuthenticatedMedusaRequest<{ email?: string | null }>,
  _res: MedusaResponse,
  next: MedusaNextFunction,
): Promise<void> {
  const { validatedBody, auth_context } = req
  if (!validatedBody.email || auth_context.actor_id) return next()

  validatedBody.email = validatedBody.email.toLowerCase()
  if (!(await findRegisteredCustomer(req.scope, validatedBody.email))) return next()
  const type = MedusaError.Types.DUPLICATE_ERROR
  throw auth_context.auth_provider === FACEBOOK
    ? new FacebookFailure("email_taken", undefined, type)
    : new MedusaError(type, "Customer with this email already has an account")
}
