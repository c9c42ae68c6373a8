import { createWorkflow, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import { acquireLockStep, emitEventStep, releaseLockStep } from "@medusajs/medusa/core-flows"
import { QUOTE_CHANGED } from "../../erpnext/quotes/sync-quote"
import { createQuoteStep } from "./steps/create-quote"
import { readQuoteRequestStep, type RequestQuoteInput } from "./steps/read-quote-request"

/** Stores the request and answers. ERPNext gets it in the background. */
export const requestQuoteWorkflow = createWorkflow("request-quote", (input: RequestQuoteInput) => {
  acquireLockStep({ key: input.cart_id, timeout: 10, ttl: 30 })
  const quote = createQuoteStep(readQuoteRequestStep(input))
  releaseLockStep({ key: input.cart_id })
  emitEventStep({ eventName: QUOTE_CHANGED, data: quote })
  return new WorkflowResponse(quote)
})
