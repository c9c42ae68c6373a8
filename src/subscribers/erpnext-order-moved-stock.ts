import type { SubscriberArgs, SubscriberConfig } from "@medusajs/framework"
import { recountErpnextStockWorkflow } from "../workflows/erpnext-orders/recount-stock"

/** Medusa moves its own stock on these events, and only ERPNext knows what can be sold. */
export default async function recountStock({ event, container }: SubscriberArgs<{ order_id: string }>): Promise<void> {
  await recountErpnextStockWorkflow(container).run({ input: { order_id: event.data.order_id } })
}

export const config: SubscriberConfig = {
  event: ["order.fulfillment_created", "order.fulfillment_canceled", "order.return_received"],
}
