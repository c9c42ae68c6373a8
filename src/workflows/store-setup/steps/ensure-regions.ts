import type { MedusaContainer } from "@medusajs/framework/types"
import { createRegionsWorkflow } from "@medusajs/medusa/core-flows"
import { readRegions } from "../../../onboarding/store/read-regions"
import { ensureStep } from "./ensure-step"

export type Market = { name: string; currency_code: string; country_codes: string[] }

/** Answers a region id for each market. A country belongs to one region, so a region that has one is reused as it is. */
async function ensureRegions(container: MedusaContainer, input: { markets: Market[] }): Promise<string[]> {
  const regions = await readRegions(container)
  const ids: string[] = []
  for (const { name, currency_code, country_codes } of input.markets) {
    const existing = regions.find((region) => region.countries.some((country) => country_codes.includes(country.iso_2)))
    if (existing) {
      ids.push(existing.id)
      continue
    }
    const { result } = await createRegionsWorkflow(container).run({
      input: { regions: [{ name, currency_code, countries: country_codes }] },
    })
    ids.push(result[0].id)
  }
  return ids
}

export const ensureRegionsStep = ensureStep("ensure-regions", ensureRegions)
