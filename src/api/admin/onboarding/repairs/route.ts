import type { AuthenticatedMedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { repairStoreWorkflow } from "../../../../workflows/store-setup/repair-store"
import type { RepairBody } from "../validators"

export async function POST(req: AuthenticatedMedusaRequest<RepairBody>, res: MedusaResponse): Promise<void> {
  const { result } = await repairStoreWorkflow(req.scope).run({ input: req.validatedBody })
  res.json(result)
}
