import { createStep, createWorkflow, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import { setUp } from "../../erpnext/setup/set-up"
import { repeatable } from "./repeatable"

const setUpErpnextStep = createStep(
  "set-up-erpnext",
  repeatable((container, _: void) => setUp(container)),
)

export const setUpErpnextWorkflow = createWorkflow("set-up-erpnext", () => new WorkflowResponse(setUpErpnextStep()))
