import { createStep, createWorkflow, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import { checkEverything } from "../../erpnext/setup/checks/check-site"
import { repeatable } from "./repeatable"

const checkErpnextSiteStep = createStep(
  "check-erpnext-site",
  repeatable((container, _: void) => checkEverything(container)),
)

export const checkErpnextSiteWorkflow = createWorkflow(
  "check-erpnext-site",
  () => new WorkflowResponse(checkErpnextSiteStep()),
)
