import type { MedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { startComparison } from "../../../../erpnext/reconcile/order-runs"
import { presentOrderRun, readAgreement } from "../../../../erpnext/reconcile/summary"
import type { ZoneParams } from "../order-runs/validators"

export async function GET(req: MedusaRequest<unknown, ZoneParams>, res: MedusaResponse): Promise<void> {
  res.json({ comparison: await readAgreement(req.scope, req.validatedQuery.time_zone) })
}

export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  res.json({ order_run: presentOrderRun(await startComparison(req.scope)) })
}
