import { FACEBOOK_FAILURES } from "./shared"

// A page's address names a message, and never carries its text: anyone can write a link.

export const NOTICES = {
  signed_out: "You are signed out.",
  password_saved: "Your new password is saved.",
  password_saved_alone:
    "Your new password is saved. To keep your account safe, Facebook was disconnected. You can connect it again below.",
  facebook_connected: "Facebook is connected. You can now sign in with it.",
  facebook_disconnected: "Facebook is disconnected. From now on, sign in with your email and password.",
  sign_in_to_verify: "Sign in to finish confirming your email address.",
  verified: "Your email address is confirmed.",
  verified_with_orders: "Your email address is confirmed, and the orders that you placed as a guest are now here.",
  address_saved: "The address is saved.",
  address_deleted: "The address is deleted.",
}

export const ERRORS = {
  ...FACEBOOK_FAILURES,
  too_slow: "That sign-in has expired. Please start again.",
  too_many_codes: "That was too many wrong codes. Please sign in again.",
  no_customer: "This email signs in to the shop's admin. To shop, create an account with another email.",
  unverified: "This account must be verified before it can be used. Contact the shop.",
}

export type ErrorName = keyof typeof ERRORS

export function messageFor(messages: Record<string, string>, name: unknown): string | undefined {
  return typeof name === "string" && Object.hasOwn(messages, name) ? messages[name] : undefined
}
