import type { MedusaContainer } from "@medusajs/framework/types"
import { ContainerRegistrationKeys, Modules } from "@medusajs/framework/utils"
import { pickupLocations } from "./pickup-locations"
import { chosenOptions } from "./pickups"
import { reserveAtPickup } from "./reserve-at-pickup"

/** Counts the cart's stock, completes it, and then calls `reserve`, which never throws. */
export type Completion = (reserve: () => Promise<void>) => Promise<void>

/** The order stands even if this fails, and its event reserves instead. */
async function reserveOrderOf(container: MedusaContainer, cart_id: string): Promise<void> {
  try {
    const query = container.resolve(ContainerRegistrationKeys.QUERY)
    const { data } = await query.graph({ entity: "order_cart", fields: ["order_id"], filters: { cart_id } })
    if (data.length) await reserveAtPickup(container, data[0].order_id)
  } catch (error) {
    container
      .resolve(ContainerRegistrationKeys.LOGGER)
      .error(`Could not reserve the pickup of ${cart_id}`, error as Error)
  }
}

/** One order at a time for each location, from counting its stock to reserving it, or two would count on one unit. */
export async function withPickupLock(container: MedusaContainer, cartId: string, complete: Completion): Promise<void> {
  const locations = await pickupLocations(container, await chosenOptions(container, cartId))
  const keys = [...new Set([...locations.values()].map(({ id }) => `pickup:${id}`))].sort()
  if (keys.length === 0) return complete(async () => {})
  const job = (): Promise<void> => complete(() => reserveOrderOf(container, cartId))
  await container.resolve(Modules.LOCKING).execute(keys, job, { timeout: 45, expire: 60 })
}
