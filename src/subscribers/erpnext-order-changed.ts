import type { SubscriberArgs, SubscriberConfig } from "@medusajs/framework"
import { inBackground } from "../erpnext/in-background"
import { sendOrdersToErpnextWorkflow } from "../workflows/erpnext-orders/send-orders"

export default async function noteOrderChange({
  event,
  container,
}: SubscriberArgs<{ order_id: string }>): Promise<void> {
  const work = sendOrdersToErpnextWorkflow(container).run({ input: { order_ids: [event.data.order_id] } })
  inBackground(container, "Noting an order change", work)
}

export const config: SubscriberConfig = {
  event: ["order-edit.confirmed", "order.return_requested", "order.exchange_created", "order.claim_created"],
}
