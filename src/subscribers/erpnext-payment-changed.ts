import type { SubscriberArgs, SubscriberConfig } from "@medusajs/framework"
import { inBackground } from "../erpnext/in-background"
import { sendOrdersToErpnextWorkflow } from "../workflows/erpnext-orders/send-orders"

export default async function sendPayment({ event, container }: SubscriberArgs<{ id: string }>): Promise<void> {
  const work = sendOrdersToErpnextWorkflow(container).run({ input: { payment_ids: [event.data.id] } })
  inBackground(container, "Sending a payment", work)
}

export const config: SubscriberConfig = { event: ["payment.captured", "payment.refunded"] }
