import type { MedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { peekAttempt } from "../../../../../providers/facebook-auth/attempts"
import { readParams, type Params } from "../../../../../providers/facebook-auth/params"
import { loginServices } from "../login-services"
import { asFailure, signIn, type SignIn } from "../sign-in"
import { wantsJson } from "../wants-json"

function withQuery(address: string, params: Params): string {
  const url = new URL(address)
  for (const [name, value] of Object.entries(params)) if (value) url.searchParams.set(name, value)
  return url.href
}

function successParams(result: SignIn, state?: string): Params {
  return {
    token: result.token,
    state,
    return_to: result.return_to,
    email_required: result.email_required && "true",
    mfa_challenge_id: result.mfa_challenge?.id,
    verification_required: result.verification_required ? "true" : undefined,
  }
}

export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const { cache, options } = loginServices(req.scope)
  const { state, code, error, error_reason, error_code } = readParams(req)
  const json = wantsJson(req)
  res.set({ "Cache-Control": "no-store", "Referrer-Policy": "no-referrer" })

  try {
    const attempt = await peekAttempt(cache, state)
    // The storefront finishes this one itself, with the binding from its cookie, so no token enters a URL.
    if (!json && attempt?.relay_url) {
      return res.redirect(withQuery(attempt.relay_url, { state, code, error, error_reason, error_code }))
    }
    const result = await signIn(req)
    if (json) return void res.json(result)
    const params = successParams(result, attempt?.first_state ?? state)
    res.redirect(result.location ?? withQuery(`${options.frontendUrl}/auth/callback`, params))
  } catch (thrown) {
    const { message, reason } = asFailure(req.scope, thrown)
    if (json) res.status(401).json({ error: message, type: "authentication_error", reason, message })
    else res.redirect(withQuery(`${options.frontendUrl}/auth/error`, { error: message, reason }))
  }
}

export const POST = GET
