import { createStep, createWorkflow, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import { syncQuote } from "../../erpnext/quotes/sync-quote"
import { repeatable } from "../erpnext/repeatable"

const syncQuoteStep = createStep(
  "sync-quote",
  repeatable((container, { id }: { id: string }) => syncQuote(container, id)),
)

export const syncQuoteWithErpnextWorkflow = createWorkflow("sync-quote-with-erpnext", (input: { id: string }) => {
  return new WorkflowResponse(syncQuoteStep(input))
})
