import type { MedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { writeConfirmationCode } from "../../../../providers/facebook-auth/confirmation-code"
import { hookUrl } from "../../../../providers/facebook-auth/hook-url"
import { requireFacebookOptions } from "../../../../providers/facebook-auth/options"
import { deleteFacebookDataWorkflow } from "../../../../workflows/facebook/delete-facebook-data"
import { readMetaRequest } from "../meta-request"

export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const options = requireFacebookOptions(req.scope)
  const { result } = await deleteFacebookDataWorkflow(req.scope).run({ input: readMetaRequest(req) })
  const code = writeConfirmationCode({ outcome: result.outcome, at: new Date() }, options.clientSecret)
  res.json({ url: hookUrl(options, `data-deletion/${code}`), confirmation_code: code })
}
