import type { SubscriberArgs, SubscriberConfig } from "@medusajs/framework"
import { announceOccasion, type Choice, saveChoice } from "../mail/occasions"

type Packed = Choice & { order_id: string; fulfillment_id: string }

export default async function mailAboutPickup({ event, container }: SubscriberArgs<Packed>): Promise<void> {
  const occasion = `packed:${event.data.fulfillment_id}` as const
  await saveChoice(container, occasion, event.data)
  await announceOccasion(container, event.data.order_id, occasion)
}

export const config: SubscriberConfig = { event: "order.fulfillment_created" }
