import type { MedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { testErpnextConnectionWorkflow } from "../../../../workflows/erpnext/test-connection"

export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const { result } = await testErpnextConnectionWorkflow(req.scope).run()
  res.json({ connection: result })
}
