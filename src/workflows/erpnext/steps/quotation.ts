import { createStep, StepResponse } from "@medusajs/framework/workflows-sdk"
import type { Quotation } from "../../../erpnext/quotes/read-quotation"
import { ensureQuotation, refreshQuote, showAnswer } from "../../../erpnext/quotes/sync-quote"
import { openConnector } from "../../../erpnext/resolve"
import { queueKeys, TASKS } from "../../../erpnext/tasks"
import type { StoredQuote } from "../../../modules/quote/service"
import { openSync } from "../prepare-document"

type Read = { quotation: Quotation | null }

export const ensureQuotationStep = createStep("ensure-quotation", async ({ id }: { id: string }, { container }) => {
  return new StepResponse<Read>({ quotation: await ensureQuotation(await openSync(container, { quote_id: id }), id) })
})

export const readOfferStep = createStep(
  "read-offer",
  async ({ id, quotation }: Read & { id: string }, { container }) => {
    return new StepResponse(await refreshQuote(await openConnector(container), id, quotation))
  },
)

export const showAnswerStep = createStep(
  "show-answer",
  async ({ quote, quotation }: Read & { quote: StoredQuote }, { container }) => {
    if (quotation) await showAnswer(await openConnector(container), quote, quotation)
  },
)

/** Emits `quote.changed`. */
export const queueQuoteStep = createStep("queue-quote", async ({ id }: { id: string }, { container }) => {
  await queueKeys(container, TASKS.QUOTE, [id])
})
