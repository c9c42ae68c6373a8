import type { SubscriberArgs, SubscriberConfig } from "@medusajs/framework"
import { reserveAtPickup } from "../delivery/reserve-at-pickup"

/** For orders that no shopper's request completes, such as those of a payment's webhook. */
export default async function cartPickupOrdered({ event, container }: SubscriberArgs<{ id: string }>): Promise<void> {
  await reserveAtPickup(container, event.data.id)
}

export const config: SubscriberConfig = { event: "order.placed" }
