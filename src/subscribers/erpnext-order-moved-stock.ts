import type { SubscriberArgs, SubscriberConfig } from "@medusajs/framework"
import { refreshStockOfOrder } from "../erpnext/stock/refresh-stock"

/** Medusa moves its own stock on these events, and only ERPNext knows what can be sold. */
export default async function recountStock({ event, container }: SubscriberArgs<{ order_id: string }>): Promise<void> {
  await refreshStockOfOrder(container, event.data.order_id)
}

export const config: SubscriberConfig = {
  event: ["order.fulfillment_created", "order.fulfillment_canceled", "order.return_received"],
}
