import type { MedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { retryErpnextFailureWorkflow } from "../../../../../../workflows/erpnext/retry-failure"
import { presentFailure, siteUrlOf } from "../../../present"

/** `failure` is null when the record went through. */
export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const { result } = await retryErpnextFailureWorkflow(req.scope).run({ input: { id: req.params.id } })
  res.json({ failure: result.failure ? presentFailure(result.failure, await siteUrlOf(req.scope)) : null })
}
