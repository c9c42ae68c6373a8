import type { MedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { retryFailure } from "../../../../../../erpnext/runs/retry"
import { presentFailure, siteUrlOf } from "../../../present"

/** `failure` is null when the record went through. */
export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const failure = await retryFailure(req.scope, req.params.id)
  res.json({ failure: failure ? presentFailure(failure, await siteUrlOf(req.scope)) : null })
}
