import type { SubscriberArgs, SubscriberConfig } from "@medusajs/framework"
import { ContainerRegistrationKeys } from "@medusajs/framework/utils"
import { ordersOfPayments } from "../orders/changed-orders"
import { findCardCollections } from "../payments/read-checkout"
import { stripeOf } from "../payments/resolve"
import { queueSettling } from "../payments/tasks"

const OF_PARCEL = ["shipment.created", "delivery.created"]
const CAPTURED = "payment.captured"

async function ordersOf({ event: { name, data }, container }: SubscriberArgs<{ id: string }>): Promise<string[]> {
  if (name === CAPTURED) return ordersOfPayments(container, [data.id])
  if (!OF_PARCEL.includes(name)) return [data.id]
  const query = container.resolve(ContainerRegistrationKeys.QUERY)
  const parcels = await query.graph({ entity: "fulfillment", fields: ["order.id"], filters: { id: data.id } })
  return parcels.data.flatMap((parcel): string[] => parcel.order?.id ?? [])
}

/** Shipping captures a hold, cancelling gives the money back, and another payment ends a warning. */
export default async function settleOrder(args: SubscriberArgs<{ id: string }>): Promise<void> {
  const { container } = args
  for (const id of stripeOf(container) ? await ordersOf(args) : [])
    await queueSettling(container, await findCardCollections(container, "order", id))
}

export const config: SubscriberConfig = {
  event: ["order.placed", "order.canceled", "erpnext.order_state.changed", CAPTURED, ...OF_PARCEL],
}
