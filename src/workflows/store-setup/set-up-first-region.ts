import { MedusaError, Modules } from "@medusajs/framework/utils"
import { createStep, createWorkflow, StepResponse, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import { acquireLockStep, releaseLockStep } from "@medusajs/medusa/core-flows"
import { readRegions } from "../../onboarding/store/read-regions"
import { SETUP_LOCK } from "./lock"
import { type SetUpStoreInput, setUpStoreWorkflow } from "./set-up-store"

type Input = { country_code: string; currency_code: string }

const planFirstRegionStep = createStep(
  "plan-first-region",
  async ({ country_code, currency_code }: Input, { container }) => {
    const [[country], [currency], regions] = await Promise.all([
      container.resolve(Modules.REGION).listCountries({ iso_2: country_code }),
      container.resolve(Modules.CURRENCY).listCurrencies({ code: [currency_code] }),
      readRegions(container),
    ])
    if (!country || !currency) {
      const unknown = country ? `currency "${currency_code}"` : `country "${country_code}"`
      throw new MedusaError(
        MedusaError.Types.INVALID_DATA,
        `Medusa does not know the ${unknown}. Choose one from the list.`,
      )
    }
    // The same answers again are a double click or a retry, and finish what was begun.
    const isRepeat = regions.some(
      (it) => it.currency_code === currency_code && it.countries.some(({ iso_2 }) => iso_2 === country_code),
    )
    if (regions.length && !isRepeat) {
      throw new MedusaError(
        MedusaError.Types.NOT_ALLOWED,
        `Your store already has the region “${regions[0].name}”. Add more under Settings, Regions.`,
      )
    }
    return new StepResponse<SetUpStoreInput>({
      markets: [{ name: country.display_name, currency_code, country_codes: [country_code] }],
      rates: ["standard"],
    })
  },
)

/** Sets up an empty store from two answers. */
export const setUpFirstRegionWorkflow = createWorkflow("set-up-first-region", (input: Input) => {
  acquireLockStep(SETUP_LOCK)
  const plan = planFirstRegionStep(input)
  const result = setUpStoreWorkflow.runAsStep({ input: plan })
  releaseLockStep(SETUP_LOCK)
  return new WorkflowResponse(result)
})
