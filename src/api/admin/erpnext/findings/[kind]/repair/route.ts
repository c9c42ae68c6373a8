import type { MedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { repairErpnextSiteWorkflow } from "../../../../../../workflows/erpnext/repair-site"
import type { RepairBody } from "../../../validators"

export async function POST(req: MedusaRequest<RepairBody>, res: MedusaResponse): Promise<void> {
  const input = { kind: req.params.kind, after: req.validatedBody.after }
  res.json((await repairErpnextSiteWorkflow(req.scope).run({ input })).result)
}
