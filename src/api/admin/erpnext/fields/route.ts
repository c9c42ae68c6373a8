import type { MedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import type { AdminFields } from "../../../../erpnext/admin-api"
import { openConnector } from "../../../../erpnext/resolve"
import { offerFields } from "../../../../erpnext/setup/offer-fields"
import { explainFaults } from "../explain-faults"

export async function GET(req: MedusaRequest, res: MedusaResponse<AdminFields>): Promise<void> {
  res.json(await explainFaults(offerFields(await openConnector(req.scope))))
}
