import type { MedusaRequest } from "@medusajs/framework/http"
import { requireFacebookOptions } from "../../../providers/facebook-auth/options"
import { readParams } from "../../../providers/facebook-auth/params"
import { readSignedRequest } from "../../../providers/facebook-auth/signed-request"
import type { MetaRequest } from "../../../workflows/facebook/steps/find-connection"

export function readMetaRequest(req: MedusaRequest): MetaRequest {
  const { signed_request } = readParams({ body: req.body })
  const { user_id, issued_at } = readSignedRequest(signed_request, requireFacebookOptions(req.scope).clientSecret)
  return { facebook_id: user_id, issued_at }
}
