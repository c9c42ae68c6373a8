import type { MedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { endOrderRun } from "../../../../../../erpnext/reconcile/order-runs"
import { presentOrderRun } from "../../../../../../erpnext/reconcile/summary"
import { linksOf } from "../../../../../../erpnext/resolve"

/** The order in hand is finished, and what has been sent stays. */
export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  await endOrderRun(req.scope, req.params.id, "stopped")
  res.json({ order_run: presentOrderRun(await linksOf(req.scope).retrieveErpnextOrderRun(req.params.id)) })
}
