import type { MedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { priceGroupOf } from "../../../../../erpnext/catalogue/pricing/price-groups"
import { deskUrl } from "../../../../../erpnext/client/client"
import { linkCustomer, unlinkCustomer } from "../../../../../erpnext/parties/link-customer"
import { erpnextOf, linksOf } from "../../../../../erpnext/resolve"
import type { AdminErpnextCustomer, Party } from "../../../../../modules/erpnext-order/types"
import { explainFaults } from "../../../erpnext/explain-faults"

async function present({ scope, params }: MedusaRequest): Promise<AdminErpnextCustomer | null> {
  const erpnext = erpnextOf(scope)
  if (!(await erpnext.getConnectedAt())) return null
  const party = await linksOf(scope).findParty(params.id)
  const { url } = await erpnext.getConnection()
  return {
    party: party && { ...party, chosen: Boolean(party.chosen), url: deskUrl(url, party.doctype, party.name) },
    prices: await priceGroupOf(scope, params.id),
  }
}

export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  res.json({ erpnext_customer: await present(req) })
}

export async function POST(req: MedusaRequest<Party>, res: MedusaResponse): Promise<void> {
  await explainFaults(linkCustomer(req.scope, req.params.id, req.validatedBody))
  res.json({ erpnext_customer: await present(req) })
}

export async function DELETE(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  await explainFaults(unlinkCustomer(req.scope, req.params.id))
  res.json({ erpnext_customer: await present(req) })
}
