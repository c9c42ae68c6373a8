/** Every way in which signing in or connecting can fail, by the `reason` that the routes report. */
export const FACEBOOK_FAILURES = {
  denied: "Facebook sign-in was cancelled. Try again, or use your email.",
  refused: "Facebook did not allow this sign-in. Use your email, or contact the shop.",
  expired: "This Facebook sign-in has expired or was already used. Please start again.",
  other_browser: "This Facebook sign-in was not started in this browser. Please start again.",
  throttled: "Facebook is getting too many requests. Wait a few minutes, then try again.",
  timeout: "Facebook took too long to answer. Try again in a moment.",
  unavailable: "Facebook sign-in is not available right now. Try again in a moment, or use your email.",
  misconfigured: "Facebook sign-in is not set up correctly for this shop. Use your email, or contact the shop.",
  email_taken: "An account with this email already exists. Sign in, then connect Facebook from your account page.",
  account_closed: "The account for this Facebook profile has been closed. Contact the shop.",
  staff: "Facebook cannot be used with a staff account. Use your email and password.",
  connected_elsewhere: "This Facebook profile is already connected to another account in this shop.",
  already_connected: "Another Facebook profile is connected to your account. Disconnect it first.",
} as const

export type FacebookFailureReason = keyof typeof FACEBOOK_FAILURES

export function isFacebookFailureReason(value: unknown): value is FacebookFailureReason {
  return typeof value === "string" && Object.hasOwn(FACEBOOK_FAILURES, value)
}

/** Medusa's auth module and its SDK both hand on only the text of an error. */
export function reasonOf(message: unknown): FacebookFailureReason | undefined {
  const reasons = Object.keys(FACEBOOK_FAILURES) as FacebookFailureReason[]
  return reasons.find((reason) => FACEBOOK_FAILURES[reason] === message)
}
