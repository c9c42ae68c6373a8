import { createWorkflow, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import { emitEventStep } from "@medusajs/medusa/core-flows"
import { DESIGN_PUBLISHED_EVENT } from "../../modules/storefront-design/constants"
import { publishDueSchedulesStep } from "./steps/publish-due-schedules"

export const publishScheduledDesignsWorkflow = createWorkflow("publish-scheduled-designs", function () {
  const published = publishDueSchedulesStep()
  emitEventStep({ eventName: DESIGN_PUBLISHED_EVENT, data: published })
  return new WorkflowResponse(published)
})
