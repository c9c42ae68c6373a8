import type { MedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { clientOf } from "../../../../erpnext/resolve"
import { testConnection } from "../../../../erpnext/setup/set-up"
import { explainFaults } from "../explain-faults"

export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  res.json({ connection: await explainFaults(testConnection(await clientOf(req.scope))) })
}
