import type { MedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { erpnextOf } from "../../../../../erpnext/resolve"
import { presentRun } from "../../present"

export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  res.json({ run: presentRun(await erpnextOf(req.scope).retrieveErpnextRun(req.params.id)) })
}
