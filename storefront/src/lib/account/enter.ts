import "server-only"
import { backend } from "../backend"
import { transferCart } from "../data/cart"
import { messageOf, warn } from "../log"
import { setAuthToken } from "../session"
import { returnPath, withQuery } from "./paths"
import { halfSignIn } from "./step-cookies"

/** What the backend answers to a password, a return from Facebook or a second factor. */
export type AuthAnswer = {
  token: string
  mfa_challenge?: { id: string }
  verification_required?: boolean
  email_required?: boolean
}

type Claims = {
  actor_id?: string
  entity_id?: string
  app_metadata?: { user_id?: string }
  user_metadata?: { first_name?: string | null; last_name?: string | null }
}

/** The signature is not checked here: the backend does that whenever the token is used. */
export function claimsOf(token: string): Claims {
  try {
    return { ...JSON.parse(Buffer.from(token.split(".")[1], "base64url").toString()) }
  } catch {
    return {}
  }
}

export function bearer(token: string): Record<string, string> {
  return { authorization: `Bearer ${token}` }
}

/** Gives a token that has no customer yet its customer. */
export async function createCustomer(token: string, details: Record<string, unknown>): Promise<AuthAnswer> {
  await backend("/store/customers", { method: "POST", body: details, headers: bearer(token) })
  return backend("/auth/token/refresh", { method: "POST", headers: bearer(token) })
}

/** Signs the shopper in, or remembers how far they got. Gives the page to open next. */
export async function enter(answer: AuthAnswer, returnTo?: string): Promise<string> {
  const { token, mfa_challenge, email_required } = answer
  const return_to = returnPath(returnTo)
  if (answer.verification_required) return withQuery("/account/sign-in", { error: "unverified", return_to })
  if (mfa_challenge || email_required) {
    await halfSignIn.set({ token, challengeId: mfa_challenge?.id })
    return withQuery(mfa_challenge ? "/account/two-step" : "/account/email", { return_to })
  }

  await Promise.all([halfSignIn.clear(), setAuthToken(token)])
  // The shopper is signed in all the same, and the cart notice offers to try again.
  await transferCart().catch((error: unknown) => warn(`A cart was not carried over: ${messageOf(error)}`))
  return return_to ?? "/account"
}
