import type { MedusaContainer } from "@medusajs/framework/types"
import { createStockLocationsWorkflow, linkSalesChannelsToStockLocationWorkflow } from "@medusajs/medusa/core-flows"
import { readLocations } from "../../../onboarding/store/read-locations"
import { readStore } from "../../../onboarding/store/read-store"
import { locationsOf } from "../../../onboarding/store/shipping-rules"
import { ensureStep } from "./ensure-step"

type Input = { channel_id: string; country_code?: string }

async function createLocation(container: MedusaContainer, countryCode?: string): Promise<string> {
  const address = countryCode ? { address_1: "", country_code: countryCode } : undefined
  const { result } = await createStockLocationsWorkflow(container).run({
    input: { locations: [{ name: "Main Warehouse", address }] },
  })
  return result[0].id
}

/** Answers the id of a stock location that serves the channel, linking or creating one if there is none. */
export async function ensureLocation(container: MedusaContainer, input: Input): Promise<string> {
  const [store, all] = await Promise.all([readStore(container), readLocations(container)])
  const linked = locationsOf(all, input.channel_id)
  const candidates = linked.length ? linked : all
  const existing = candidates.find(({ id }) => id === store.default_location_id) ?? candidates.at(0)
  const id = existing?.id ?? (await createLocation(container, input.country_code))
  if (!linked.length) {
    await linkSalesChannelsToStockLocationWorkflow(container).run({ input: { id, add: [input.channel_id] } })
  }
  return id
}

export const ensureLocationStep = ensureStep("ensure-location", ensureLocation)
