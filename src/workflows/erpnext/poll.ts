import { createStep, createWorkflow, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import { poll } from "../../erpnext/scheduled-work"
import { repeatable } from "./repeatable"

const pollErpnextStep = createStep(
  "poll-erpnext",
  repeatable((container, _: void) => poll(container)),
)

export const pollErpnextWorkflow = createWorkflow("poll-erpnext", () => new WorkflowResponse(pollErpnextStep()))
