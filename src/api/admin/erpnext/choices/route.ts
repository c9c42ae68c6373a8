import type { MedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { ifDenied } from "../../../../erpnext/client/error"
import { openConnector } from "../../../../erpnext/resolve"
import { allChoices } from "../../../../erpnext/setup/fill-settings"
import { readShopRates } from "../../../../erpnext/tax/shop-rates"
import { explainFaults } from "../explain-faults"

export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const connector = await openConnector(req.scope)
  const choices = await explainFaults(allChoices(req.scope, connector.settings))
  const tax_rates = await explainFaults(readShopRates(connector).catch(ifDenied([])))
  res.json({ choices, tax_rates })
}
