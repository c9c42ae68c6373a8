import { createWorkflow, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import { deleteDesignStep } from "./steps/delete-design"

export const deleteDesignWorkflow = createWorkflow("delete-design", function (input: { id: string }) {
  deleteDesignStep(input)
  return new WorkflowResponse({ id: input.id })
})
