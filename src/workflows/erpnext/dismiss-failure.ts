import { createStep, createWorkflow, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import { erpnextOf } from "../../erpnext/resolve"
import { repeatable } from "./repeatable"

const dismissErpnextFailureStep = createStep(
  "dismiss-erpnext-failure",
  repeatable((container, { id }: { id: string }) => erpnextOf(container).deleteErpnextFailures(id)),
)

export const dismissErpnextFailureWorkflow = createWorkflow(
  "dismiss-erpnext-failure",
  (input: { id: string }) => new WorkflowResponse(dismissErpnextFailureStep(input)),
)
