import { FacebookAuthError, getClientRequest, type TransportOptions } from "./base-client"
import { FACEBOOK_FAILURES, isFacebookFailureReason } from "./facebook-failures"
import { isReturnPath } from "./return-path"
import { forgetState, isOwnState, saveState } from "./saved-state"

export type LoginOptions = TransportOptions & { callbackUrl?: string; returnTo?: string }

export type CallbackOptions = TransportOptions & {
  /** The address that the browser came back to. In a browser it defaults to the current one. */
  url?: string | URL
  code?: string
  state?: string
  /** The `state` that `initiateFacebookLogin` gave, for a storefront that keeps it itself. Null refuses the sign-in. */
  expectedState?: string | null
}

export type FacebookLogin = { location: string; state: string }

export type FacebookSignIn = {
  token: string
  authIdentity?: Record<string, unknown>
  return_to?: string
  email_required?: boolean
  /** With `email_required`: Facebook's dialog, to ask once more. */
  location?: string
  mfa_required?: boolean
  mfa_challenge?: { id: string }
  verification_required?: boolean
}

/** Begins a sign-in. Send the browser to `location`. */
export async function initiateFacebookLogin(options: LoginOptions = {}): Promise<FacebookLogin> {
  const body = { callback_url: options.callbackUrl, return_to: options.returnTo }
  const { location } = await getClientRequest(options)<FacebookLogin>("/store/auth/facebook", body)
  return { location, state: saveState(location) }
}

function callbackParams({ url, code, state }: CallbackOptions): Record<string, string | undefined> {
  const address = url ?? (code || typeof window === "undefined" ? "" : window.location.href)
  const params = Object.fromEntries(new URL(address, "http://localhost").searchParams)
  return { ...params, ...(code && { code }), ...(state && { state }) }
}

function fromRedirect(token: string, params: Record<string, string | undefined>): FacebookSignIn {
  return {
    token,
    ...(isReturnPath(params.return_to) && { return_to: params.return_to }),
    ...(params.email_required && { email_required: true }),
    ...(params.mfa_challenge_id && { mfa_required: true, mfa_challenge: { id: params.mfa_challenge_id } }),
    ...(params.verification_required && { verification_required: true }),
  }
}

/** Finishes a sign-in, from the token of the redirect mode or from Facebook's code. Throws a `FacebookAuthError`. */
export async function handleFacebookCallback(options: CallbackOptions = {}): Promise<FacebookSignIn> {
  const params = callbackParams(options)
  if (params.error || params.error_code) {
    // Anyone can write a link with any text, so the message is chosen here.
    const fallback = params.error === "access_denied" || params.error_code === "4201" ? "denied" : "refused"
    const reason = isFacebookFailureReason(params.reason) ? params.reason : fallback
    throw new FacebookAuthError(FACEBOOK_FAILURES[reason])
  }
  if (!isOwnState(params.state, options.expectedState)) {
    throw new FacebookAuthError(FACEBOOK_FAILURES.other_browser)
  }

  const result = params.token
    ? fromRedirect(params.token, params)
    : await getClientRequest(options)<FacebookSignIn>("/store/auth/facebook/cb", {
        code: params.code,
        state: params.state,
      })
  if (result.location) saveState(result.location)
  else forgetState()
  return result
}

export type FacebookAuthHelpers = {
  initiateFacebookLogin: typeof initiateFacebookLogin
  handleFacebookCallback: typeof handleFacebookCallback
}

export function createFacebookAuthHelpers(shared: TransportOptions = {}): FacebookAuthHelpers {
  return {
    initiateFacebookLogin: (options) => initiateFacebookLogin({ ...shared, ...options }),
    handleFacebookCallback: (options) => handleFacebookCallback({ ...shared, ...options }),
  }
}
