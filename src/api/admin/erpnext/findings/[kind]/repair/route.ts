import type { MedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { repair } from "../../../../../../erpnext/setup/repair"
import { explainFaults } from "../../../explain-faults"
import type { RepairBody } from "../../../validators"

export async function POST(req: MedusaRequest<RepairBody>, res: MedusaResponse): Promise<void> {
  const input = { kind: req.params.kind, after: req.validatedBody.after }
  res.json(await explainFaults(repair(req.scope, input)))
}
