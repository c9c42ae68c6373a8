import { createStep, createWorkflow, StepResponse, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import { type HintInput, storeHints } from "../../erpnext/inbox/announce-hints"
import { erpnextOf } from "../../erpnext/resolve"

const storeHintStep = createStep("store-hint", async (hint: HintInput, { container }) => {
  await storeHints(container, [hint])
  // Whole minutes, so that a burst of webhooks writes this once.
  await erpnextOf(container).setValue("last_webhook_at", new Date(new Date().setSeconds(0, 0)))
  return new StepResponse(undefined)
})

export const receiveErpnextHintWorkflow = createWorkflow(
  "receive-erpnext-hint",
  (hint: HintInput) => new WorkflowResponse(storeHintStep(hint)),
)
