import type { MedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { deskUrl } from "../../../../../erpnext/client/client"
import { linkCustomer } from "../../../../../erpnext/parties/link-customer"
import { erpnextOf, linksOf } from "../../../../../erpnext/resolve"
import type { AdminErpnextCustomer, Party } from "../../../../../modules/erpnext-order/types"
import { explainFaults } from "../../../erpnext/explain-faults"

async function present({ scope, params }: MedusaRequest): Promise<AdminErpnextCustomer | null> {
  const erpnext = erpnextOf(scope)
  if (!(await erpnext.getConnectedAt())) return null
  const party = await linksOf(scope).findParty(params.id)
  const { url } = await erpnext.getConnection()
  return { party: party && { doctype: party.doctype, name: party.name, url: deskUrl(url, party.doctype, party.name) } }
}

export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  res.json({ erpnext_customer: await present(req) })
}

export async function POST(req: MedusaRequest<Party>, res: MedusaResponse): Promise<void> {
  await explainFaults(linkCustomer(req.scope, req.params.id, req.validatedBody))
  res.json({ erpnext_customer: await present(req) })
}
