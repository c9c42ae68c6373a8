import { createStep, createWorkflow, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import { PAGE_SIZE } from "../../erpnext/catalogue/apply/sync-tasks"
import { handleHints } from "../../erpnext/catalogue/handle-hints"
import { drainHints } from "../../erpnext/inbox/drain-hints"
import { repeatable } from "./repeatable"

const syncErpnextHintsStep = createStep(
  "sync-erpnext-hints",
  repeatable((container, { doctype }: { doctype: string }) =>
    drainHints(container, doctype, (hints) => handleHints(container, hints), PAGE_SIZE),
  ),
)

export const syncErpnextHintsWorkflow = createWorkflow(
  "sync-erpnext-hints",
  (input: { doctype: string }) => new WorkflowResponse(syncErpnextHintsStep(input)),
)
