import { createStep, createWorkflow, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import { repair, type RepairRequest } from "../../erpnext/setup/repair"
import { repeatable } from "./repeatable"

const repairErpnextSiteStep = createStep("repair-erpnext-site", repeatable(repair))

export const repairErpnextSiteWorkflow = createWorkflow(
  "repair-erpnext-site",
  (input: RepairRequest) => new WorkflowResponse(repairErpnextSiteStep(input)),
)
