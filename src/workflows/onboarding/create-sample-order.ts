import { createWorkflow, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import { acquireLockStep, releaseLockStep } from "@medusajs/medusa/core-flows"
import { SETUP_LOCK } from "../store-setup/lock"
import { ensureSampleOrderStep } from "./steps/ensure-sample-order"

/** Buys the guide's product through the real cart and checkout, once for each run of the guide. */
export const createSampleOrderWorkflow = createWorkflow("create-sample-order", () => {
  acquireLockStep(SETUP_LOCK)
  const order = ensureSampleOrderStep()
  releaseLockStep(SETUP_LOCK)
  return new WorkflowResponse(order)
})
