import { createWorkflow, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import { mailOfferStep } from "./steps/mail-offer"
import { ensureQuotationStep, readOfferStep, showAnswerStep } from "./steps/quotation"

/** The queue runs it whenever a quote or its Quotation changes. A repeat goes on from what is there. */
export const syncQuoteWithErpnextWorkflow = createWorkflow("sync-quote-with-erpnext", (input: { id: string }) => {
  const { quotation } = ensureQuotationStep(input)
  const quote = readOfferStep({ id: input.id, quotation })
  mailOfferStep(quote)
  showAnswerStep({ quote, quotation })
  return new WorkflowResponse({ id: input.id })
})
