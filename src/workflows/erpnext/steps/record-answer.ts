import { createStep, StepResponse } from "@medusajs/framework/workflows-sdk"
import { syncQuoteLater } from "../../../erpnext/quotes/sync-quote"
import { quotesOf } from "../../../erpnext/resolve"

type Answer = { id: string; status: "accepted" | "declined"; order_id?: string }

export const recordAnswerStep = createStep(
  "record-answer",
  async (answer: Answer, { container }) => {
    await syncQuoteLater(container, answer.id)
    await quotesOf(container).updateErpnextQuotes(answer)
    return new StepResponse({ id: answer.id }, answer.id)
  },
  async (id, { container }) => {
    if (id) await quotesOf(container).updateErpnextQuotes({ id, status: "ready", order_id: null })
  },
)
