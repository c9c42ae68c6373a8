import { createWorkflow, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import { cancelScheduleStep } from "./steps/cancel-schedule"

export const cancelDesignScheduleWorkflow = createWorkflow("cancel-design-schedule", function (input: { id: string }) {
  cancelScheduleStep(input)
  return new WorkflowResponse({ id: input.id })
})
