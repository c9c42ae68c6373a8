import type { MedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { toProgress } from "../../../../../erpnext/orders/progress"
import { readOrder } from "../../../../../erpnext/orders/read-order"
import { erpnextOf, linksOf } from "../../../../../erpnext/resolve"
import type { OrderProgress } from "../../../../../modules/erpnext-order/types"

async function readProgress({ scope, params }: MedusaRequest): Promise<OrderProgress | null> {
  const link = (await erpnextOf(scope).getConnectedAt()) && (await linksOf(scope).findOrderLink(params.id))
  const order = link?.state?.docstatus === 1 && (await readOrder(scope, params.id))
  if (!link?.state || !order || order.status === "canceled") return null
  return toProgress(order, link.state)
}

/** As with Medusa's own GET /store/orders/:id, knowing the id is what gives access. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  res.json({ progress: await readProgress(req) })
}
