import type { AuthenticatedMedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { Modules } from "@medusajs/framework/utils"
import { hookUrl } from "../../../providers/facebook-auth/hook-url"
import { lastProblem } from "../../../providers/facebook-auth/last-problem"
import { findFacebookOptions, META_GRAPH_URL } from "../../../providers/facebook-auth/options"
import { findMailOptions } from "../../../providers/mail/options"
import type { FacebookStatus } from "./types"

export async function GET(
  req: AuthenticatedMedusaRequest,
  res: MedusaResponse<{ facebook: FacebookStatus }>,
): Promise<void> {
  const options = findFacebookOptions(req.scope)
  // Meta asks for the addresses before the shop has any options, so they are then worked out from the admin's own.
  const backend = new URL(findMailOptions(req.scope)?.adminUrl ?? `${req.protocol}://${req.get("host")}`).origin
  const addresses = options ?? { callbackUrl: `${backend}/store/auth/facebook/cb` }

  res.json({
    facebook: {
      configured: Boolean(options),
      app_id: options?.clientId ?? null,
      api_version: options?.apiVersion ?? null,
      scope: options?.scope ?? [],
      simulated: Boolean(options && options.graphUrl !== META_GRAPH_URL),
      urls: {
        redirect_uri: addresses.callbackUrl,
        deauthorize: hookUrl(addresses, "deauthorize"),
        data_deletion: hookUrl(addresses, "data-deletion"),
      },
      last_problem: options ? await lastProblem(req.scope.resolve(Modules.CACHE)) : null,
    },
  })
}
