import type { MedusaContainer } from "@medusajs/framework/types"
import type { OrderStatus } from "../helpers/order-status"
import { configuredOptions } from "../modules/merchant-suite/configured"
import { deliveryStateOf, parcelsOf } from "./parcels"
import { paymentStatusOf } from "./payment-status"
import { readPickupPlaces } from "./pickup"
import { readPlacedOrder } from "./read-placed-order"
import { readReturns, returnableOf } from "./returns"
import { readErpnextState, withErpnext } from "./with-erpnext"

/** What Medusa and ERPNext know of an order, as one. Null if there is no such order, or only a draft. */
export async function readOrderStatus(container: MedusaContainer, orderId: string): Promise<OrderStatus | null> {
  const order = await readPlacedOrder(container, orderId)
  if (!order) return null
  const [places, returns, books] = await Promise.all([
    readPickupPlaces(container, order),
    readReturns(container, order),
    configuredOptions().features.erpnext ? readErpnextState(container, orderId) : null,
  ])
  const parcels = parcelsOf(order, [...places.keys()])
  const status: OrderStatus = {
    id: order.id,
    number: order.custom_display_id ?? String(order.display_id),
    currency_code: order.currency_code,
    placed_at: order.created_at,
    canceled_at: order.status === "canceled" ? (order.canceled_at ?? order.created_at) : null,
    ...paymentStatusOf(order),
    delivery: deliveryStateOf(order, parcels),
    pickup: [...places.values()].at(0) ?? null,
    parcels,
    returns,
    returnable: returnableOf(order, parcels),
  }
  return withErpnext(status, books)
}
