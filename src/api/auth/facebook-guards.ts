import type { MedusaNextFunction, MedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { MedusaError } from "@medusajs/framework/utils"
import { FACEBOOK, requireFacebookOptions } from "../../providers/facebook-auth/options"
import { asFailure, signIn } from "../store/auth/facebook/sign-in"

/** Holds even in a project whose `authMethodsPerActor` says nothing. */
export function keepFacebookForCustomers(req: MedusaRequest, res: MedusaResponse, next: MedusaNextFunction): void {
  if (req.params.auth_provider !== FACEBOOK) return next()
  if (req.params.actor_type !== "customer") {
    throw new MedusaError(MedusaError.Types.NOT_ALLOWED, "Only customers can sign in with Facebook.")
  }
  requireFacebookOptions(req.scope)
  res.set("Cache-Control", "no-store")
  next()
}

/** Medusa's own callback would give a token without a customer, and would not look at the email. */
export async function serveFacebookCallback(
  req: MedusaRequest,
  res: MedusaResponse,
  next: MedusaNextFunction,
): Promise<void> {
  if (req.params.auth_provider !== FACEBOOK) return next()
  const { authIdentity, ...answer } = await signIn(req).catch((error) => {
    throw asFailure(req.scope, error)
  })
  res.json(answer)
}
