import type { MedusaContainer } from "@medusajs/framework/types"
import { ContainerRegistrationKeys } from "@medusajs/framework/utils"
import { z } from "@medusajs/framework/zod"
import type { OrderReturn, OrderUnits, Parcel } from "../helpers/order-status"
import { decimal, instant, listOf } from "./fields"
import { unitsBack, unitsOut } from "./parcels"
import type { PlacedOrder } from "./read-placed-order"
import { unitsOf } from "./units"

const storedReturn = z.object({
  id: z.string(),
  status: z.enum(["open", "requested", "partially_received", "received", "canceled"]),
  created_at: instant,
  canceled_at: instant.nullish(),
  items: listOf(
    z.object({ item_id: z.string(), quantity: decimal, reason: z.object({ label: z.string() }).nullish() }),
  ),
})

/** Oldest first, without those that the merchant is still drafting. */
export async function readReturns(container: MedusaContainer, order: PlacedOrder): Promise<OrderReturn[]> {
  const { data } = await container.resolve(ContainerRegistrationKeys.QUERY).graph({
    entity: "return",
    fields: ["id", "status", "created_at", "canceled_at", "items.*", "items.reason.label"],
    filters: { order_id: order.id },
  })
  return listOf(storedReturn)
    .parse(data)
    .sort((a, b) => a.created_at.localeCompare(b.created_at))
    .flatMap(({ id, status, created_at, canceled_at, items }) => {
      if (status === "open") return []
      const units = items.flatMap(({ item_id, quantity, reason }) => {
        const line = order.items.find((each) => each.id === item_id)
        return line ? [{ ...unitsOf(line, quantity), reason: reason?.label ?? null }] : []
      })
      return [{ id, state: canceled_at ? "canceled" : status, requested_at: created_at, items: units }]
    })
}

/** Medusa would also take back what is only packed. A download has nothing to send back. */
export function returnableOf(order: PlacedOrder, parcels: Parcel[]): OrderUnits[] {
  if (order.status === "canceled") return []
  return order.items
    .filter((line) => line.requires_shipping)
    .map((line) => unitsOf(line, unitsOut(line, parcels) - unitsBack(line) - line.detail.return_requested_quantity))
    .filter(({ quantity }) => quantity > 0)
}
