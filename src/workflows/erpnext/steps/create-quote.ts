import { generateEntityId, MedusaError } from "@medusajs/framework/utils"
import { createStep, StepResponse } from "@medusajs/framework/workflows-sdk"
import { dequal } from "dequal"
import { syncQuoteLater } from "../../../erpnext/quotes/sync-quote"
import { quotesOf } from "../../../erpnext/resolve"
import type { NewQuote } from "./read-quote-request"

const MOST_WAITING = 20

export const createQuoteStep = createStep(
  "create-quote",
  async (input: NewQuote, { container }) => {
    const quotes = quotesOf(container)
    const waiting = await quotes.listErpnextQuotes({ customer_id: input.customer_id, status: "requested" })
    const repeated = waiting.find(({ request }) => dequal(request, input.request))
    if (repeated) return new StepResponse<{ id: string }, string | null>({ id: repeated.id }, null)
    if (waiting.length >= MOST_WAITING) {
      const message = `You have ${MOST_WAITING} requests waiting. Ask again when one has been answered.`
      throw new MedusaError(MedusaError.Types.NOT_ALLOWED, message)
    }
    const id = generateEntityId(undefined, "quote")
    await syncQuoteLater(container, id)
    await quotes.createErpnextQuotes({ ...input, id })
    return new StepResponse<{ id: string }, string | null>({ id }, id)
  },
  async (id, { container }) => {
    if (typeof id === "string") await quotesOf(container).deleteErpnextQuotes(id)
  },
)
