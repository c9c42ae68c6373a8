import { createStep, StepResponse } from "@medusajs/framework/workflows-sdk"
import { quotesOf } from "../../../erpnext/orders/resolve"

type Answer = { id: string; status: "accepted" | "declined"; order_id?: string }

export const recordAnswerStep = createStep(
  "record-answer",
  async (answer: Answer, { container }) => {
    await quotesOf(container).updateErpnextQuotes({ ...answer, due_at: new Date() })
    return new StepResponse({ id: answer.id }, answer.id)
  },
  async (id, { container }) => {
    if (id) await quotesOf(container).updateErpnextQuotes({ id, status: "ready", order_id: null })
  },
)
