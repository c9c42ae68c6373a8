import type { MedusaContainer } from "@medusajs/framework/types"
import { ContainerRegistrationKeys, Modules } from "@medusajs/framework/utils"
import { collectedLines } from "./pickups"

/** Medusa reserves an order's items at the first location that has them. This moves them to where they are collected. */
export async function reserveAtPickup(container: MedusaContainer, orderId: string): Promise<void> {
  const { data } = await container
    .resolve(ContainerRegistrationKeys.QUERY)
    .graph({ entity: "order", fields: ["shipping_methods.shipping_option_id"], filters: { id: orderId } })
  const methods = (data[0]?.shipping_methods ?? []) as { shipping_option_id: string | null }[]
  const optionIds = methods.map(({ shipping_option_id }) => shipping_option_id)
  const inventory = container.resolve(Modules.INVENTORY)

  for (const { location, lines } of await collectedLines(container, { entity: "order", id: orderId }, optionIds)) {
    const reservations = await inventory.listReservationItems({ line_item_id: lines.map(({ id }) => id) })
    for (const { id, inventory_item_id } of reservations.filter(({ location_id }) => location_id !== location.id)) {
      // Medusa's own reservations take this lock too.
      await container.resolve(Modules.LOCKING).execute(inventory_item_id, async () => {
        // An item on backorder may not be stocked there at all.
        const levels = await inventory.listInventoryLevels({ inventory_item_id, location_id: location.id })
        if (levels.length) await inventory.updateReservationItems({ id, location_id: location.id })
      })
    }
  }
}
