import type { SubscriberArgs, SubscriberConfig } from "@medusajs/framework"
import { announceOccasion } from "../mail/occasions"

type Requested = { order_id: string; return_id: string }

export default async function mailAboutReturn({ event, container }: SubscriberArgs<Requested>): Promise<void> {
  await announceOccasion(container, event.data.order_id, `returning:${event.data.return_id}`)
}

export const config: SubscriberConfig = { event: "order.return_requested" }
