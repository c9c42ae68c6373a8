import { createStep, createWorkflow, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import { queueRun, type RunRequest } from "../../erpnext/catalogue/runs/queue-run"
import { repeatable } from "./repeatable"

const queueErpnextRunStep = createStep("queue-erpnext-run", repeatable(queueRun))

export const queueErpnextRunWorkflow = createWorkflow(
  "queue-erpnext-run",
  (input: RunRequest) => new WorkflowResponse(queueErpnextRunStep(input)),
)
