import type { MedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { erpnextOf } from "../../../../erpnext/resolve"
import { setUp } from "../../../../erpnext/setup/set-up"
import { explainFaults } from "../explain-faults"

export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const setup = await explainFaults(setUp(req.scope))
  res.json({ setup, settings: await erpnextOf(req.scope).getSettings() })
}
