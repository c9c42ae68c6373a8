import type { MedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { listDifferences } from "../../../../erpnext/reconcile/differences"
import { siteUrlOf } from "../present"
import type { PageParams } from "../validators"
import { presentComparison } from "./present"

export async function GET(req: MedusaRequest<unknown, PageParams>, res: MedusaResponse): Promise<void> {
  const { offset, limit } = req.validatedQuery
  const [comparisons, count] = await listDifferences(req.scope, { skip: offset, take: limit })
  const siteUrl = await siteUrlOf(req.scope)
  res.json({ orders: comparisons.map((each) => presentComparison(each, siteUrl)), count, offset, limit })
}
