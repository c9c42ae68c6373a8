import { createHmac } from "node:crypto"
import type { MedusaContainer } from "@medusajs/framework/types"
import { ContainerRegistrationKeys, MedusaError } from "@medusajs/framework/utils"
import jwt from "jsonwebtoken"

/** Without `version_id` the token shows the draft as it is at the time of each view. */
export type PreviewClaims = { design_id: string; version_id?: string; editor_origin?: string }

const LIFETIME_SECONDS = 60 * 60

// A key of its own, so that a preview token is never a sign-in, nor a sign-in a preview token.
function previewKey(scope: MedusaContainer): Buffer {
  const { cookieSecret } = scope.resolve(ContainerRegistrationKeys.CONFIG_MODULE).projectConfig.http
  if (!cookieSecret)
    throw new MedusaError(MedusaError.Types.NOT_ALLOWED, "Previews need COOKIE_SECRET. Set it and restart.")
  return createHmac("sha256", cookieSecret).update("storefront-design-preview").digest()
}

export function signPreviewToken(scope: MedusaContainer, claims: PreviewClaims): { token: string; expires_at: string } {
  const exp = Math.floor(Date.now() / 1000) + LIFETIME_SECONDS
  return { token: jwt.sign({ ...claims, exp }, previewKey(scope)), expires_at: new Date(exp * 1000).toISOString() }
}

export function verifyPreviewToken(scope: MedusaContainer, token: string): PreviewClaims & { expires_at: string } {
  const key = previewKey(scope)
  try {
    const { exp, ...claims } = jwt.verify(token, key, { algorithms: ["HS256"] }) as PreviewClaims & { exp: number }
    return { ...claims, expires_at: new Date(exp * 1000).toISOString() }
  } catch {
    throw new MedusaError(
      MedusaError.Types.UNAUTHORIZED,
      "This preview link has expired or is not complete. Ask for a new one.",
    )
  }
}
