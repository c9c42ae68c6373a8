import type { MedusaContainer } from "@medusajs/framework/types"
import type { ReturnItem } from "./check-return"
import { readPlacedOrder } from "./read-placed-order"

export type PlannedReturn = { order_id: string; location_id?: string; items: ReturnItem[] }

/**
 * Goods go back to where they came from. Medusa's admin cannot receive a return that has no location, and restocks
 * only what that location keeps, so goods from two locations make two returns.
 */
export async function splitByLocation(
  container: MedusaContainer,
  orderId: string,
  items: ReturnItem[],
): Promise<PlannedReturn[]> {
  const { fulfillments = [] } = (await readPlacedOrder(container, orderId)) ?? {}
  const sent = fulfillments.filter((each) => !each.canceled_at && (each.shipped_at || each.delivered_at))
  const originOf = ({ id }: ReturnItem): string | undefined =>
    sent.find((each) => each.items.some(({ line_item_id }) => line_item_id === id))?.location_id
  return [...Map.groupBy(items, originOf)].map(([location_id, some]) => ({
    order_id: orderId,
    location_id,
    items: some,
  }))
}
