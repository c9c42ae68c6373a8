import { createHash, randomBytes } from "node:crypto"
import type { ICacheService, ILockingModule } from "@medusajs/framework/types"

/** What is remembered between sending a shopper to Facebook and their return. */
export type Attempt = {
  redirect_uri: string
  binding_hash?: string
  relay_url?: string
  return_to?: string
  /** Set when Facebook is asked again for the email: the state that the storefront still expects. */
  first_state?: string
  /** Set when a signed-in customer is connecting Facebook. */
  auth_identity_id?: string
}

const LIFETIME_SECONDS = 20 * 60

export function sha256(value: string): string {
  return createHash("sha256").update(value).digest("hex")
}

// MFA challenges share this cache, and it reads "*" in a key as a wildcard, so a caller's text is never a key.
function keyOf(state: string): string {
  return `facebook:state:${sha256(state)}`
}

export async function saveAttempt(cache: ICacheService, attempt: Attempt): Promise<string> {
  const state = randomBytes(32).toString("base64url")
  await cache.set(keyOf(state), attempt, LIFETIME_SECONDS)
  return state
}

export async function peekAttempt(cache: ICacheService, state?: string): Promise<Attempt | null> {
  return state ? await cache.get<Attempt>(keyOf(state)) : null
}

/** Gives an attempt out once, even to two servers that ask at the same moment. */
export async function takeAttempt(
  cache: ICacheService,
  locking: ILockingModule,
  state?: string,
): Promise<Attempt | null> {
  if (!state) return null
  return await locking.execute(keyOf(state), async () => {
    const attempt = await peekAttempt(cache, state)
    if (attempt) await cache.invalidate(keyOf(state))
    return attempt
  })
}
