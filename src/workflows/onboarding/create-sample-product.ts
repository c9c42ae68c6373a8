import type { MedusaContainer } from "@medusajs/framework/types"
import { createWorkflow, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import { acquireLockStep, releaseLockStep } from "@medusajs/medusa/core-flows"
import { changeState } from "../../onboarding/guide/change-state"
import { GUIDE_PRODUCT } from "../../onboarding/samples/catalogue"
import { ensureSampleProductsStep } from "../sample-shop/steps/ensure-sample-products"
import { SETUP_LOCK } from "../store-setup/lock"
import { ensureStep } from "../store-setup/steps/ensure-step"

const adoptProductStep = ensureStep(
  "adopt-sample-product",
  async (container: MedusaContainer, [product_id]: string[]) => {
    await changeState(container, ({ current_step }) =>
      current_step === null || current_step === "create_product"
        ? { product_id, current_step: "preview_product", counts_from: new Date() }
        : { product_id },
    )
    return { id: product_id }
  },
)

/** Makes the guide's sample product, or finds the one made before, and takes the guide on with it. */
export const createSampleProductWorkflow = createWorkflow("create-sample-product", () => {
  acquireLockStep(SETUP_LOCK)
  const ids = ensureSampleProductsStep({ samples: [GUIDE_PRODUCT] })
  const product = adoptProductStep(ids)
  releaseLockStep(SETUP_LOCK)
  return new WorkflowResponse(product)
})
