import type { MedusaContainer } from "@medusajs/framework/types"
import { createServiceZonesWorkflow } from "@medusajs/medusa/core-flows"
import type { RateCode } from "../../../onboarding/shipping-rates"
import { list } from "../../../onboarding/store/list"
import { readLocations, type Zone } from "../../../onboarding/store/read-locations"
import { readRegions } from "../../../onboarding/store/read-regions"
import { covers } from "../../../onboarding/store/shipping-rules"
import { ensureManualFulfillment, ensureShippingSet } from "./ensure-fulfillment"
import { ensureShippingOptions } from "./ensure-shipping-options"
import { ensureStep } from "./ensure-step"

type Input = { location_id: string; region_ids: string[]; rates: RateCode[]; country_codes?: string[] }

async function createZone(container: MedusaContainer, setId: string, wanted: string, codes: string[]): Promise<Zone> {
  // Zone names are unique across the store.
  const taken = new Set(
    (await list<{ name: string }>(container, "service_zone", { fields: ["name"] })).map(({ name }) => name),
  )
  let name = wanted
  for (let copy = 2; taken.has(name); copy++) name = `${wanted} ${copy}`
  const geo_zones = codes.map((country_code) => ({ type: "country" as const, country_code }))
  const { result } = await createServiceZonesWorkflow(container).run({
    input: { data: [{ name, fulfillment_set_id: setId, geo_zones }] },
  })
  return { id: result[0].id, name, geo_zones, shipping_options: [] }
}

/** Makes a location ship to the regions' countries, or just to `country_codes`: provider, set, zones and options. */
export async function ensureShipping(container: MedusaContainer, input: Input): Promise<void> {
  const [before] = await readLocations(container, { id: input.location_id })
  await ensureManualFulfillment(container, before)
  const setId = await ensureShippingSet(container, before)
  for (const region of await readRegions(container)) {
    if (!input.region_ids.includes(region.id)) continue
    const [location] = await readLocations(container, { id: input.location_id })
    const codes = input.country_codes ?? region.countries.map((country) => country.iso_2)
    const zones = location.fulfillment_sets
      .flatMap((set) => (set.id === setId ? set.service_zones : []))
      .filter((zone) => codes.some((code) => covers(zone, code)))
    const uncovered = codes.filter((code) => !zones.some((zone) => covers(zone, code)))
    if (uncovered.length) zones.push(await createZone(container, setId, region.name, uncovered))
    for (const zone of zones) await ensureShippingOptions(container, zone, region, input.rates)
  }
}

export const ensureShippingStep = ensureStep("ensure-shipping", ensureShipping)
