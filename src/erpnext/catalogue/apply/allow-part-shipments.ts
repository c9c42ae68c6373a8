import { MedusaError, Modules } from "@medusajs/framework/utils"
import { readReservations } from "../../stock/open-orders"
import type { SyncContext } from "../read/context"
import type { Synced } from "./batch"

/**
 * Medusa takes a part shipment off the stock before it lowers the reservation, and then refuses that for want of stock
 * if the item is sold out. It does not check a reservation that allows backorders.
 */
export async function allowPartShipments({ container, rules }: SyncContext, synced: Synced[]): Promise<void> {
  const variants = synced.flatMap(({ needsRecheck, plan }) => (needsRecheck ? plan.task.wanted.variants : []))
  const skus = variants.map(({ sku }) => sku)
  const reservations = await readReservations(container, skus, rules.shop.location)
  const inventory = container.resolve(Modules.INVENTORY)
  for (const { id } of reservations.filter((one) => one.line_item_id && !one.allow_backorder)) {
    await inventory.updateReservationItems({ id, allow_backorder: true }).catch((error) => {
      // Its order has been fulfilled or cancelled meanwhile.
      if (![MedusaError.Types.INVALID_DATA, MedusaError.Types.NOT_FOUND].includes(error.type)) throw error
    })
  }
}
