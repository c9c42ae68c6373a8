import type { MedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { erpnextOf } from "../../../../erpnext/resolve"
import { presentFailure, siteUrlOf } from "../present"
import type { FailureParams } from "../validators"

export async function GET(req: MedusaRequest<unknown, FailureParams>, res: MedusaResponse): Promise<void> {
  const { offset, limit, severity } = req.validatedQuery
  const [failures, count] = await erpnextOf(req.scope).listAndCountErpnextFailures(severity ? { severity } : {}, {
    order: { severity: "ASC", id: "DESC" },
    skip: offset,
    take: limit,
  })
  const siteUrl = await siteUrlOf(req.scope)
  res.json({ failures: failures.map((failure) => presentFailure(failure, siteUrl)), count, offset, limit })
}
