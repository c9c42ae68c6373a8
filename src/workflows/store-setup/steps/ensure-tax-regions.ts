import type { MedusaContainer } from "@medusajs/framework/types"
import { createTaxRegionsWorkflow, updateTaxRegionsWorkflow } from "@medusajs/medusa/core-flows"
import { SYSTEM_TAX } from "../../../onboarding/providers"
import { readTaxRegions } from "../../../onboarding/store/read-tax-regions"
import { ensureStep } from "./ensure-step"

/** Gives each country a tax region with a working provider. Rates are the merchant's to enter. */
export async function ensureTaxRegions(container: MedusaContainer, input: { country_codes: string[] }): Promise<void> {
  const existing = (await readTaxRegions(container)).filter((region) =>
    input.country_codes.includes(region.country_code),
  )
  const missing = input.country_codes.filter((code) => !existing.some((region) => region.country_code === code))
  const broken = existing.filter((region) => !region.has_provider)
  if (missing.length) {
    const regions = missing.map((country_code) => ({ country_code, provider_id: SYSTEM_TAX }))
    await createTaxRegionsWorkflow(container).run({ input: regions })
  }
  if (broken.length) {
    await updateTaxRegionsWorkflow(container).run({ input: broken.map(({ id }) => ({ id, provider_id: SYSTEM_TAX })) })
  }
}

export const ensureTaxRegionsStep = ensureStep("ensure-tax-regions", ensureTaxRegions)
