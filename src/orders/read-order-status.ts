import type { MedusaContainer } from "@medusajs/framework/types"
import { pickupLocations } from "../delivery/pickup-locations"
import type { OrderStatus } from "../helpers/order-status"
import type { PickupLocation } from "../helpers/pickup"
import { configuredOptions } from "../modules/merchant-suite/configured"
import { deliveryStateOf, parcelsOf } from "./parcels"
import { paymentStatusOf } from "./payment-status"
import { type PlacedOrder, readPlacedOrder } from "./read-placed-order"
import { readReturns, returnableOf } from "./returns"
import { readErpnextState, withErpnext } from "./with-erpnext"

/** Once goods are packed, their option counts: the merchant may have chosen another than the shopper. */
function pickupOf(order: PlacedOrder, places: Map<string, PickupLocation>): PickupLocation | null {
  const packed = order.fulfillments.filter((each) => each.requires_shipping && !each.canceled_at)
  const options = packed.length ? packed : order.shipping_methods
  return options.map((each) => places.get(each.shipping_option_id ?? "")).find(Boolean) ?? null
}

/** What Medusa and ERPNext know of an order, as one. Null if there is no such order, or only a draft. */
export async function readOrderStatus(container: MedusaContainer, orderId: string): Promise<OrderStatus | null> {
  const order = await readPlacedOrder(container, orderId)
  if (!order) return null
  const optionIds = [...order.shipping_methods, ...order.fulfillments].map((each) => each.shipping_option_id)
  const [places, returns, books] = await Promise.all([
    pickupLocations(container, optionIds),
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
    pickup: pickupOf(order, places),
    parcels,
    returns,
    returnable: returnableOf(order, parcels),
  }
  return withErpnext(status, books)
}
