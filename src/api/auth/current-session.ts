import type { AuthContext, MedusaNextFunction, MedusaResponse, MedusaStoreRequest } from "@medusajs/framework/http"
import type { MedusaContainer } from "@medusajs/framework/types"
import { MedusaError, Modules } from "@medusajs/framework/utils"
import { isRevoked } from "../../providers/facebook-auth/identity"

/** Whether the way in that gave this token still exists, and has not changed since. */
export async function isCurrentSession(
  container: MedusaContainer,
  { auth_identity_id, auth_provider: provider, iat = 0 }: AuthContext & { iat?: number },
): Promise<boolean> {
  if (!provider) return true
  const auth = container.resolve(Modules.AUTH)
  const [login] = await auth.listProviderIdentities({ auth_identity_id, provider })
  if (!login || isRevoked(login)) return false
  const changedAt = await auth.getCredentialsUpdatedAt(provider, login)
  return !changedAt || iat >= Math.floor(changedAt.getTime() / 1000)
}

/** Medusa would honour a token until it expires, and refresh it for good after its way in is removed. */
export async function refuseEndedSession(
  req: MedusaStoreRequest,
  _res: MedusaResponse,
  next: MedusaNextFunction,
): Promise<void> {
  if (req.auth_context?.actor_type === "customer" && !(await isCurrentSession(req.scope, req.auth_context))) {
    throw new MedusaError(MedusaError.Types.UNAUTHORIZED, "You have been signed out. Please sign in again.")
  }
  next()
}

/** In the store, an ended session is nobody's: open routes serve it as a guest, and a customer's routes refuse it. */
export async function ignoreEndedSession(
  req: MedusaStoreRequest,
  _res: MedusaResponse,
  next: MedusaNextFunction,
): Promise<void> {
  if (req.auth_context && !(await isCurrentSession(req.scope, req.auth_context))) {
    if (req.session?.auth_context?.actor_type === "customer") delete req.session.auth_context
    delete req.headers.authorization
    delete req.auth_context
  }
  next()
}
