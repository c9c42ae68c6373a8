import type { MedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { mendOrder } from "../../../../../../erpnext/reconcile/mend"
import { explainFaults } from "../../../explain-faults"
import { siteUrlOf } from "../../../present"
import { presentComparison } from "../../present"

/** `:id` is the order's. */
export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const comparison = await explainFaults(mendOrder(req.scope, req.params.id))
  res.json({ order: presentComparison(comparison, await siteUrlOf(req.scope)) })
}
