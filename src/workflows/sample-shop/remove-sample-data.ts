import type { MedusaContainer } from "@medusajs/framework/types"
import { createWorkflow, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import { acquireLockStep, releaseLockStep } from "@medusajs/medusa/core-flows"
import { ONBOARDING_MODULE } from "../../modules/onboarding"
import type OnboardingModuleService from "../../modules/onboarding/service"
import { SAMPLE_KINDS } from "../../modules/onboarding/types"
import { sortSamples } from "../../onboarding/samples/sort-samples"
import { SETUP_LOCK } from "../store-setup/lock"
import { ensureStep } from "../store-setup/steps/ensure-step"
import { DELETE_SAMPLES } from "./steps/delete-samples"

const removeUntouchedStep = ensureStep(
  "remove-untouched-samples",
  async (container: MedusaContainer, _input: undefined) => {
    const onboarding = container.resolve<OnboardingModuleService>(ONBOARDING_MODULE)
    const { removable, kept } = await sortSamples(container)
    for (const kind of SAMPLE_KINDS) {
      const ids = removable.filter((sample) => sample.kind === kind).map(({ id }) => id)
      if (!ids.length) continue
      // Cancelling changes an order, which a retry after a failure must not mistake for the merchant's doing.
      if (kind === "order") await onboarding.updateSampleRecords(ids.map((id) => ({ id, fingerprint: null })))
      await DELETE_SAMPLES[kind](container, ids)
      await onboarding.deleteSampleRecords(ids)
    }
    return { removed: removable, kept }
  },
)

/** Regions, shipping and the other settings stay: the store needs them to take an order. */
export const removeSampleDataWorkflow = createWorkflow("remove-sample-data", () => {
  acquireLockStep(SETUP_LOCK)
  const result = removeUntouchedStep()
  releaseLockStep(SETUP_LOCK)
  return new WorkflowResponse(result)
})
