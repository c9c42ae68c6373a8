import type { SubscriberArgs, SubscriberConfig } from "@medusajs/framework"
import { announceOccasion } from "../mail/occasions"
import { ordersOfPayments } from "../orders/changed-orders"

export default async function mailAboutRefund({ event, container }: SubscriberArgs<{ id: string }>): Promise<void> {
  for (const id of await ordersOfPayments(container, [event.data.id]))
    await announceOccasion(container, id, `refunded:${id}`)
}

export const config: SubscriberConfig = { event: "payment.refunded" }
