import type { SubscriberArgs, SubscriberConfig } from "@medusajs/framework"
import { queueOrders } from "../erpnext/orders/queue-orders"
import { readRows } from "../erpnext/read-rows"

export default async function sendShipment({ event, container }: SubscriberArgs<{ id: string }>): Promise<void> {
  const links = await readRows<{ order_id: string }>(container, "order_fulfillment", ["order_id"], ["fulfillment_id", [event.data.id]])
  await queueOrders(container, links.map((link) => link.order_id))
}

export const config: SubscriberConfig = { event: ["shipment.created", "delivery.created"] }
