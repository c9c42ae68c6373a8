import { storefrontUrl } from "./settings"

export const CART_COOKIE = "_medusa_cart_id"
export const AUTH_COOKIE = "_medusa_jwt"
export const COUNTRY_COOKIE = "_medusa_country"
export const ONBOARDING_COOKIE = "_medusa_onboarding"
export const NUDGE_COOKIE = "_medusa_nudge"

type CookieOptions = { httpOnly: true; sameSite: "lax"; secure: boolean; path: "/"; maxAge: number }

export function cookieOptions(maxAgeSeconds: number): CookieOptions {
  const secure = storefrontUrl().startsWith("https:")
  return { httpOnly: true, sameSite: "lax", secure, path: "/", maxAge: maxAgeSeconds }
}
