import type { MedusaContainer } from "@medusajs/framework/types"
import { createWorkflow, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import { ensureStep } from "../store-setup/steps/ensure-step"
import { changeState } from "./steps/change-state"

const resetStatusStep = ensureStep("reset-status", (container: MedusaContainer, _input: undefined) =>
  changeState(container, () => ({
    current_step: "create_product",
    is_complete: false,
    product_id: null,
    order_id: null,
    cart_id: null,
    counts_from: new Date(),
  })),
)

export const restartOnboardingWorkflow = createWorkflow(
  "restart-onboarding",
  () => new WorkflowResponse(resetStatusStep()),
)
