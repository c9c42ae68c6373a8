import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import { distinct, forKeys, indexBy } from "../../../helpers/lists"
import { ordersOfLines, readOrderLines } from "../../stock/open-orders"
import { refreshStock } from "../../stock/refresh-stock"

export type Kit = { variant_id: string; items: { inventory_item_id: string; required_quantity: number }[] }

/**
 * Medusa cannot fulfil a line whose reservations are not those of its variant's inventory items. So when these change,
 * the open orders reserve the new ones.
 */
export async function reserveAfresh(container: MedusaContainer, kits: Kit[], location_id: string): Promise<void> {
  const kitOf = indexBy(kits, (kit): string | null => kit.variant_id)
  const sold = await forKeys(kits, () =>
    container
      .resolve(Modules.ORDER)
      .listOrderLineItems({ variant_id: kits.map((kit) => kit.variant_id) }, { select: ["id"] }),
  )
  const orderIds = await ordersOfLines(
    container,
    sold.map(({ id }) => id),
  )
  const lines = (await readOrderLines(container, orderIds)).filter(
    (line) => kitOf.has(line.variant_id) && line.ordered > line.fulfilled,
  )
  if (!lines.length) return
  const inventory = container.resolve(Modules.INVENTORY)
  await inventory.deleteReservationItemsByLineItem(lines.map(({ id }) => id))
  const reservations = lines.flatMap(({ id: line_item_id, variant_id, ordered, fulfilled }) =>
    kitOf.get(variant_id)!.items.map(({ inventory_item_id, required_quantity }) => ({
      ...{ line_item_id, inventory_item_id, location_id, allow_backorder: true },
      quantity: (ordered - fulfilled) * required_quantity,
    })),
  )
  if (reservations.length) await inventory.createReservationItems(reservations)
  // The levels were planned before these reservations.
  await refreshStock(container, distinct(lines.map((line) => line.item_code)))
}
