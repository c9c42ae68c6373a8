import type { MedusaContainer } from "@medusajs/framework/types"
import { MedusaError } from "@medusajs/framework/utils"
import { createWorkflow, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import type { StatusUpdate } from "../../onboarding/api-types"
import { list } from "../../onboarding/store/list"
import { ensureStep } from "../store-setup/steps/ensure-step"
import { changeState } from "./steps/change-state"

const updateStatusStep = ensureStep("update-status", async (container: MedusaContainer, input: StatusUpdate) => {
  const { from_step, ...update } = input
  if (
    update.product_id &&
    !(await list(container, "product", { fields: ["id"], filters: { id: update.product_id } })).length
  ) {
    throw new MedusaError(
      MedusaError.Types.INVALID_DATA,
      `product_id: there is no product with the id ${update.product_id}.`,
    )
  }
  return changeState(container, (state) => {
    if (from_step !== undefined && from_step !== state.current_step) return {}
    // Without a new starting point, old products and orders would at once undo a move back.
    const isMoved = update.current_step !== undefined || (update.is_complete === false && !state.counts_from)
    return { ...update, ...(isMoved && { counts_from: new Date() }) }
  })
})

export const updateOnboardingWorkflow = createWorkflow(
  "update-onboarding",
  (input: StatusUpdate) => new WorkflowResponse(updateStatusStep(input)),
)
