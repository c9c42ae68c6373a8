import { createStep, createWorkflow, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import { reconcile } from "../../erpnext/scheduled-work"
import { repeatable } from "./repeatable"

const reconcileErpnextStep = createStep(
  "reconcile-erpnext",
  repeatable((container, _: void) => reconcile(container)),
)

export const reconcileErpnextWorkflow = createWorkflow(
  "reconcile-erpnext",
  () => new WorkflowResponse(reconcileErpnextStep()),
)
