import { createWorkflow, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import { addLoginStep } from "./steps/add-login"
import { planPasswordResetStep } from "./steps/plan-password-reset"
import { removeIdentityStep } from "./steps/remove-identity"

/** Gives the `entity_id` of the email login to reset, and adds that login for a customer who has none. */
export const preparePasswordResetWorkflow = createWorkflow("prepare-password-reset", (input: { email: string }) => {
  const plan = planPasswordResetStep(input)
  removeIdentityStep({ id: plan.unclaimed_identity_id })
  addLoginStep(plan.add)
  return new WorkflowResponse({ entity_id: plan.entity_id, shared_with_staff: plan.shared_with_staff })
})
