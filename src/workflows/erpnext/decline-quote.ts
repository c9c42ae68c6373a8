import { createWorkflow, transform, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import { acquireLockStep, releaseLockStep } from "@medusajs/medusa/core-flows"
import { quoteLock } from "./quote-lock"
import { type AnswerInput, checkAnswerStep } from "./steps/check-answer"
import { queueQuoteStep } from "./steps/quotation"
import { recordAnswerStep } from "./steps/record-answer"

export const declineQuoteWorkflow = createWorkflow("decline-quote", (input: AnswerInput) => {
  const lock = transform(input, quoteLock)
  acquireLockStep(lock)
  checkAnswerStep({ id: input.id, customer_id: input.customer_id, revision: input.revision, confirm: false })
  const answered = recordAnswerStep({ id: input.id, status: "declined" })
  releaseLockStep(lock)
  queueQuoteStep(answered)
  return new WorkflowResponse(answered)
})
