import type { SubscriberArgs, SubscriberConfig } from "@medusajs/framework"
import { ContainerRegistrationKeys } from "@medusajs/framework/utils"
import { announceOccasion, type Choice, saveChoice } from "../mail/occasions"

type Shipped = Choice & { id: string }

export default async function mailAboutShipment({ event, container }: SubscriberArgs<Shipped>): Promise<void> {
  const { id } = event.data
  await saveChoice(container, `shipped:${id}`, event.data)
  const { data } = await container
    .resolve(ContainerRegistrationKeys.QUERY)
    .graph({ entity: "order_fulfillment", fields: ["order_id"], filters: { fulfillment_id: id } })
  for (const { order_id } of data) await announceOccasion(container, order_id, `shipped:${id}`)
}

export const config: SubscriberConfig = { event: "shipment.created" }
