import type { MedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { toProgress } from "../../../../../erpnext/orders/progress"
import { readOrder } from "../../../../../erpnext/orders/read-order"
import type { OrderProgress } from "../../../../../modules/erpnext-order/types"
import { readErpnextState } from "../../../../../orders/with-erpnext"

async function readProgress({ scope, params }: MedusaRequest): Promise<OrderProgress | null> {
  const state = await readErpnextState(scope, params.id)
  const order = state && (await readOrder(scope, params.id))
  return state && order && order.status !== "canceled" ? toProgress(order, state) : null
}

/** As with Medusa's own GET /store/orders/:id, knowing the id is what gives access. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  res.json({ progress: await readProgress(req) })
}
