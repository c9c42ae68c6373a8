import type { SubscriberArgs, SubscriberConfig } from "@medusajs/framework"
import { queueOrders } from "../erpnext/orders/queue-orders"

export default async function sendOrderChange({ event, container }: SubscriberArgs<{ order_id: string }>): Promise<void> {
  await queueOrders(container, [event.data.order_id])
}

export const config: SubscriberConfig = {
  event: ["order-edit.confirmed", "order.return_requested", "order.return_received", "order.exchange_created", "order.claim_created"],
}
