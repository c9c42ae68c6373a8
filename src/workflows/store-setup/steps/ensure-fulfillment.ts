import type { MedusaContainer } from "@medusajs/framework/types"
import { ContainerRegistrationKeys, Modules } from "@medusajs/framework/utils"
import { MANUAL_FULFILLMENT } from "../../../onboarding/providers"
import { list } from "../../../onboarding/store/list"
import type { Location } from "../../../onboarding/store/read-locations"

async function linkToLocation(
  container: MedusaContainer,
  location: Location,
  key: Record<string, string>,
): Promise<void> {
  const link = container.resolve(ContainerRegistrationKeys.LINK)
  await link.create({ [Modules.STOCK_LOCATION]: { stock_location_id: location.id }, [Modules.FULFILLMENT]: key })
}

export async function ensureManualFulfillment(container: MedusaContainer, location: Location): Promise<void> {
  if (location.fulfillment_providers.some(({ id }) => id === MANUAL_FULFILLMENT)) return
  await linkToLocation(container, location, { fulfillment_provider_id: MANUAL_FULFILLMENT })
}

/** Answers the id of the location's shipping set, adopting one that an interrupted run left unlinked. */
export async function ensureShippingSet(container: MedusaContainer, location: Location): Promise<string> {
  const linked = location.fulfillment_sets.find((set) => set.type === "shipping")
  if (linked) return linked.id
  const name = `${location.name} shipping`
  const [namesake] = await list<{ id: string; location?: { id: string } | null }>(container, "fulfillment_set", {
    fields: ["id", "location.id"],
    filters: { name },
  })
  // Set names are unique across the store, and location names are not.
  const data = { name: namesake ? `${name} ${location.id}` : name, type: "shipping" }
  const set =
    namesake && !namesake.location ? namesake : await container.resolve(Modules.FULFILLMENT).createFulfillmentSets(data)
  await linkToLocation(container, location, { fulfillment_set_id: set.id })
  return set.id
}
