import { createStep, createWorkflow, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import { sweep } from "../../erpnext/sweep"
import { repeatable } from "./repeatable"

const sweepErpnextStep = createStep(
  "sweep-erpnext",
  repeatable((container, _: void) => sweep(container)),
)

export const sweepErpnextWorkflow = createWorkflow("sweep-erpnext", () => new WorkflowResponse(sweepErpnextStep()))
