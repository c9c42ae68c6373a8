import type { SubscriberArgs, SubscriberConfig } from "@medusajs/framework"
import { queueOrders } from "../erpnext/orders/queue-orders"

export default async function sendPlacedOrder({ event, container }: SubscriberArgs<{ id: string }>): Promise<void> {
  await queueOrders(container, [event.data.id])
}

export const config: SubscriberConfig = { event: "order.placed" }
