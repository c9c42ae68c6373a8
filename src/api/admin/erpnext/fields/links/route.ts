import type { MedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { openConnector } from "../../../../../erpnext/resolve"
import { offerLinks } from "../../../../../erpnext/setup/offer-fields"
import { explainFaults } from "../../explain-faults"
import type { LinkParams } from "../../validators"

export async function GET(req: MedusaRequest<unknown, LinkParams>, res: MedusaResponse): Promise<void> {
  res.json({ choices: await explainFaults(offerLinks(await openConnector(req.scope), req.validatedQuery)) })
}
