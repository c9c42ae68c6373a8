import type { ICacheService, ILockingModule, Logger } from "@medusajs/framework/types"
import { sha256, takeAttempt } from "./attempts"
import { FacebookFailure } from "./failure"
import { fetchProfile, type FacebookProfile } from "./graph"
import { clearProblem, noteProblem } from "./last-problem"
import type { FacebookOptions } from "./options"
import type { Params } from "./params"

export type LoginServices = { cache: ICacheService; locking: ILockingModule; logger: Logger; options: FacebookOptions }

/** Facebook's code for a dialog that the person closed. */
const CANCELLED = "4201"

function denialIn({ error, error_reason, error_code, error_message }: Params): FacebookFailure | undefined {
  if (error === "access_denied" || error_reason === "user_denied" || error_code === CANCELLED) {
    return new FacebookFailure("denied")
  }
  if (error || error_code || error_message) return new FacebookFailure("refused")
}

/** Checks a return from Facebook against its attempt, uses the attempt up, and finds out who came back. */
export async function finishLogin(
  { cache, locking, logger, options }: LoginServices,
  params: Params,
  connectingIdentityId?: string,
): Promise<FacebookProfile> {
  const attempt = await takeAttempt(cache, locking, params.state)
  // A denial may come without a state.
  const denial = denialIn(params)
  if (denial) throw denial
  if (!attempt || !params.code) throw new FacebookFailure("expired")

  // Compared both ways: a caller with a binding must not be handed an attempt that someone began without one.
  const bindingHash = params.binding && sha256(params.binding)
  if (attempt.binding_hash !== bindingHash || attempt.auth_identity_id !== connectingIdentityId) {
    throw new FacebookFailure("other_browser")
  }

  try {
    const profile = await fetchProfile(options, params.code, attempt.redirect_uri)
    await clearProblem(cache)
    return profile
  } catch (error) {
    if (error instanceof FacebookFailure && error.detail) {
      logger.warn(`A Facebook sign-in failed: ${error.detail}.`)
      if (error.reason !== "expired") await noteProblem(cache, { reason: error.reason, detail: error.detail })
    }
    throw error
  }
}
