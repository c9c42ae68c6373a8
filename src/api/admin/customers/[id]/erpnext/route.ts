import type { MedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { deskUrl } from "../../../../../erpnext/client/client"
import { linksOf } from "../../../../../erpnext/orders/resolve"
import { erpnextOf } from "../../../../../erpnext/resolve"
import type { AdminErpnextCustomer, Party } from "../../../../../modules/erpnext-order/types"
import { linkCustomerToErpnextWorkflow } from "../../../../../workflows/erpnext-orders/link-customer"

async function present({ scope, params }: MedusaRequest): Promise<AdminErpnextCustomer | null> {
  const erpnext = erpnextOf(scope)
  if (!(await erpnext.getConnectedAt())) return null
  const party = await linksOf(scope).findParty(params.id)
  const { url } = await erpnext.getClient()
  return { party: party && { doctype: party.doctype, name: party.name, url: deskUrl(url, party.doctype, party.name) } }
}

export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  res.json({ erpnext_customer: await present(req) })
}

export async function POST(req: MedusaRequest<Party>, res: MedusaResponse): Promise<void> {
  const input = { customer_id: req.params.id, party: req.validatedBody }
  await linkCustomerToErpnextWorkflow(req.scope).run({ input })
  res.json({ erpnext_customer: await present(req) })
}
