import type { MedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { isManual, paymentsOf, readOrder } from "../../../../../erpnext/orders/read-order"
import { linksOf } from "../../../../../erpnext/orders/resolve"
import { erpnextOf } from "../../../../../erpnext/resolve"
import type { OrderProgress } from "../../../../../modules/erpnext-order/types"

async function readProgress({ scope, params }: MedusaRequest): Promise<OrderProgress | null> {
  const link = (await erpnextOf(scope).getConnectedAt()) && (await linksOf(scope).findOrderLink(params.id))
  const order = link?.state?.docstatus === 1 && (await readOrder(scope, params.id))
  if (!link?.state || !order || order.status === "canceled") return null
  const { delivery_status, payment_status, currency, outstanding, shipments } = link.state
  const progress = { delivery_status, payment_status, currency, outstanding, shipments }
  // ERPNext knows of a card payment only once it is captured, but the shopper has nothing left to do.
  const hasCard = paymentsOf(order).some((payment) => !isManual(payment) && !payment.canceled_at)
  return hasCard && outstanding > 0 ? { ...progress, payment_status: "authorized", outstanding: 0 } : progress
}

/** As with Medusa's own GET /store/orders/:id, knowing the id is what gives access. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  res.json({ progress: await readProgress(req) })
}
