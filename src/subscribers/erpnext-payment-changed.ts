import type { SubscriberArgs, SubscriberConfig } from "@medusajs/framework"
import { queueOrders } from "../erpnext/orders/queue-orders"
import { ordersOfPayments } from "../orders/changed-orders"

export default async function sendPayment({ event, container }: SubscriberArgs<{ id: string }>): Promise<void> {
  await queueOrders(container, await ordersOfPayments(container, [event.data.id]))
}

export const config: SubscriberConfig = { event: ["payment.captured", "payment.refunded"] }
