import type { AuthenticatedMedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { acceptRefundOffer } from "../../../../../../erpnext/orders/state/offer-refund-accept"
import { explainFaults } from "../../../../erpnext/explain-faults"
import { presentOrder } from "../present"

export async function POST(req: AuthenticatedMedusaRequest<{ amount: number }>, res: MedusaResponse): Promise<void> {
  const asked = { amount: req.validatedBody.amount, created_by: req.auth_context.actor_id }
  await explainFaults(acceptRefundOffer(req.scope, req.params.id, asked))
  res.json({ erpnext_order: await presentOrder(req.scope, req.params.id) })
}
