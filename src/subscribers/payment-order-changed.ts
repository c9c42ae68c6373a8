import type { SubscriberArgs, SubscriberConfig } from "@medusajs/framework"
import { ContainerRegistrationKeys } from "@medusajs/framework/utils"
import { findCardCollections } from "../payments/read-checkout"
import { stripeOf } from "../payments/resolve"
import { queueSettling } from "../payments/tasks"

type Row = { order?: { id: string }; payment_collection?: Row }

/** For an event that is not about an order, the way to its order. */
const WAYS: Record<string, { entity: string; fields: string[] }> = {
  "shipment.created": { entity: "fulfillment", fields: ["order.id"] },
  "delivery.created": { entity: "fulfillment", fields: ["order.id"] },
  "payment.captured": { entity: "payment", fields: ["payment_collection.order.id"] },
}

/** Shipping captures a hold, cancelling gives the money back, and another payment ends a warning. */
export default async function settleOrder({
  event: { name, data },
  container,
}: SubscriberArgs<{ id: string }>): Promise<void> {
  if (!stripeOf(container)) return
  const query = container.resolve(ContainerRegistrationKeys.QUERY)
  const row: Row | undefined = WAYS[name]
    ? (await query.graph({ ...WAYS[name], filters: { id: data.id } })).data[0]
    : { order: data }
  const order = (row?.payment_collection ?? row)?.order
  if (order) await queueSettling(container, await findCardCollections(container, "order", order.id))
}

export const config: SubscriberConfig = {
  event: ["order.placed", "order.canceled", "erpnext.order_state.changed", ...Object.keys(WAYS)],
}
