import { createStep, createWorkflow, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import { clientOf } from "../../erpnext/resolve"
import { testConnection } from "../../erpnext/setup/set-up"
import { repeatable } from "./repeatable"

const testErpnextConnectionStep = createStep(
  "test-erpnext-connection",
  repeatable(async (container, _: void) => testConnection(await clientOf(container))),
)

export const testErpnextConnectionWorkflow = createWorkflow(
  "test-erpnext-connection",
  () => new WorkflowResponse(testErpnextConnectionStep()),
)
