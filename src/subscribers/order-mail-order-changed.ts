import type { SubscriberArgs, SubscriberConfig } from "@medusajs/framework"
import { announceOccasion } from "../mail/occasions"

export default async function mailAboutOrder({ event, container }: SubscriberArgs<{ id: string }>): Promise<void> {
  const { id } = event.data
  await announceOccasion(container, id, event.name === "order.placed" ? `placed:${id}` : `canceled:${id}`)
}

export const config: SubscriberConfig = { event: ["order.placed", "order.canceled"] }
