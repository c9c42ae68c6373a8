import type { ICacheService } from "@medusajs/framework/types"
import { MedusaError } from "@medusajs/framework/utils"
import { isReturnPath } from "../../helpers/return-path"
import { saveAttempt, sha256, type Attempt } from "./attempts"
import type { FacebookOptions } from "./options"
import type { Params } from "./params"

function isAllowed(address: string, options: FacebookOptions): boolean {
  const url = URL.parse(address)
  if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password || address.includes("#")) return false
  return [new URL(options.frontendUrl).origin, ...options.allowedOrigins].includes(url.origin)
}

function problemWith(params: Params, options: FacebookOptions): string | undefined {
  const { callback_url, relay_url, return_to, binding } = params
  const allowed = "must be an address on the storefront, or on one of the allowed origins."
  if (callback_url && callback_url !== options.callbackUrl && !isAllowed(callback_url, options)) {
    return `"callback_url" ${allowed}`
  }
  if (relay_url && !isAllowed(relay_url, options)) return `"relay_url" ${allowed}`
  if (return_to && !isReturnPath(return_to)) return `"return_to" must be a path on the storefront, such as /cart.`
  if (binding && binding.length < 32) return `"binding" must be a random text of at least 32 characters.`
  if (relay_url && !binding) return `"relay_url" needs a "binding", or the relayed code would work in any browser.`
}

/** Remembers an attempt, and gives the address of Facebook's dialog for it. */
export async function beginLogin(
  { cache, options }: { cache: ICacheService; options: FacebookOptions },
  params: Params,
  { auth_identity_id, first_state }: Pick<Attempt, "auth_identity_id" | "first_state"> = {},
): Promise<string> {
  const problem = problemWith(params, options)
  if (problem) throw new MedusaError(MedusaError.Types.INVALID_DATA, problem)

  const redirect_uri = params.callback_url ?? options.callbackUrl
  const state = await saveAttempt(cache, {
    redirect_uri,
    binding_hash: params.binding && sha256(params.binding),
    relay_url: params.relay_url,
    return_to: params.return_to,
    auth_identity_id,
    first_state,
  })
  const query = new URLSearchParams({
    client_id: options.clientId,
    redirect_uri,
    response_type: "code",
    scope: options.scope.join(","),
    ...(first_state && { auth_type: "rerequest" }),
    state,
  })
  return `${options.dialogUrl}/${options.apiVersion}/dialog/oauth?${query}`
}
