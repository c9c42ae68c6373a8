import type { SubscriberArgs, SubscriberConfig } from "@medusajs/framework"
import { inBackground } from "../erpnext/in-background"
import { sendOrdersToErpnextWorkflow } from "../workflows/erpnext-orders/send-orders"

export default async function sendPlacedOrder({ event, container }: SubscriberArgs<{ id: string }>): Promise<void> {
  const work = sendOrdersToErpnextWorkflow(container).run({ input: { order_ids: [event.data.id] } })
  inBackground(container, "Sending an order", work)
}

export const config: SubscriberConfig = { event: "order.placed" }
