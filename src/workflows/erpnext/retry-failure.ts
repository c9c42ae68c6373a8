import { createStep, createWorkflow, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import { erpnextOf } from "../../erpnext/resolve"
import { retryFailure } from "../../erpnext/retry-failure"
import { repeatable } from "./repeatable"

const retryErpnextFailureStep = createStep(
  "retry-erpnext-failure",
  repeatable(async (container, { id }: { id: string }) => ({
    failure: await retryFailure(container, await erpnextOf(container).retrieveErpnextFailure(id)),
  })),
)

export const retryErpnextFailureWorkflow = createWorkflow(
  "retry-erpnext-failure",
  (input: { id: string }) => new WorkflowResponse(retryErpnextFailureStep(input)),
)
