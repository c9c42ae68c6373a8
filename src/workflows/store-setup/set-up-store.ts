import { createWorkflow, transform, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import { acquireLockStep, createDefaultsWorkflow, releaseLockStep } from "@medusajs/medusa/core-flows"
import type { RateCode } from "../../onboarding/shipping-rates"
import { SETUP_LOCK } from "./lock"
import { ensureChannelStep } from "./steps/ensure-channel"
import { ensureCurrenciesStep } from "./steps/ensure-currencies"
import { ensureKeyStep } from "./steps/ensure-key"
import { ensureLocationStep } from "./steps/ensure-location"
import { ensurePaymentStep } from "./steps/ensure-payment"
import { ensureRegionsStep, type Market } from "./steps/ensure-regions"
import { ensureShippingStep } from "./steps/ensure-shipping"
import { ensureStoreDefaultsStep } from "./steps/ensure-store-defaults"
import { ensureTaxRegionsStep } from "./steps/ensure-tax-regions"

/** The first market is the home market. */
export type SetUpStoreInput = { markets: Market[]; rates: RateCode[] }

/** Everything but products that a store needs to take an order. What already exists is reused. */
export const setUpStoreWorkflow = createWorkflow("set-up-store", (input: SetUpStoreInput) => {
  acquireLockStep(SETUP_LOCK)
  createDefaultsWorkflow.runAsStep({ input: {} })
  const codes = transform(input, ({ markets }) => ({
    currencies: [...new Set(markets.map((market) => market.currency_code))],
    countries: markets.flatMap((market) => market.country_codes),
    home: markets[0].country_codes[0],
  }))
  ensureCurrenciesStep({ currency_codes: codes.currencies })
  const region_ids = ensureRegionsStep({ markets: input.markets })
  ensurePaymentStep({ region_ids })
  ensureTaxRegionsStep({ country_codes: codes.countries })
  const channel_id = ensureChannelStep()
  ensureKeyStep({ channel_id })
  const location_id = ensureLocationStep({ channel_id, country_code: codes.home })
  ensureShippingStep({ location_id, region_ids, rates: input.rates })
  ensureStoreDefaultsStep({ region_ids, channel_id, location_id })
  releaseLockStep(SETUP_LOCK)
  return new WorkflowResponse({ region_ids, channel_id, location_id })
})
