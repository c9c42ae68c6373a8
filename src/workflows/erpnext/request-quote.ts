import { createWorkflow, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import { acquireLockStep, releaseLockStep } from "@medusajs/medusa/core-flows"
import { createQuoteStep } from "./steps/create-quote"
import { queueQuoteStep } from "./steps/quotation"
import { readQuoteRequestStep, type RequestQuoteInput } from "./steps/read-quote-request"

/** Stores the request and answers. ERPNext gets it in the background. */
export const requestQuoteWorkflow = createWorkflow("request-quote", (input: RequestQuoteInput) => {
  acquireLockStep({ key: input.cart_id, timeout: 10, ttl: 30 })
  const quote = createQuoteStep(readQuoteRequestStep(input))
  releaseLockStep({ key: input.cart_id })
  queueQuoteStep(quote)
  return new WorkflowResponse(quote)
})
