import { createWorkflow, transform, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import { acquireLockStep, emitEventStep, releaseLockStep } from "@medusajs/medusa/core-flows"
import { QUOTE_CHANGED } from "../../erpnext/quotes/sync-quote"
import { quoteLock } from "./lock"
import { type AnswerInput, checkAnswerStep } from "./steps/check-answer"
import { recordAnswerStep } from "./steps/record-answer"

export const declineQuoteWorkflow = createWorkflow("decline-quote", (input: AnswerInput) => {
  const lock = transform(input, quoteLock)
  acquireLockStep(lock)
  checkAnswerStep({ id: input.id, customer_id: input.customer_id, revision: input.revision, confirm: false })
  const answered = recordAnswerStep({ id: input.id, status: "declined" })
  releaseLockStep(lock)
  emitEventStep({ eventName: QUOTE_CHANGED, data: answered })
  return new WorkflowResponse(answered)
})
