import type { MedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { differencesToCsv, listDifferences } from "../../../../../erpnext/reconcile/differences"
import type { ZoneParams } from "../../order-runs/validators"

export async function GET(req: MedusaRequest<unknown, ZoneParams>, res: MedusaResponse): Promise<void> {
  const [comparisons] = await listDifferences(req.scope)
  res.set("Cache-Control", "private, no-store").attachment("erpnext-differences.csv")
  res.send(differencesToCsv(comparisons, req.validatedQuery.time_zone))
}
