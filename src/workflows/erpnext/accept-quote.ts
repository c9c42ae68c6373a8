import { OrderWorkflowEvents } from "@medusajs/framework/utils"
import { createHook, createWorkflow, transform, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import {
  acquireLockStep,
  createOrderPaymentCollectionWorkflow,
  createOrdersStep,
  emitEventStep,
  releaseLockStep,
  reserveInventoryStep,
} from "@medusajs/medusa/core-flows"
import type { PostalAddress } from "../../modules/quote/types"
import { quoteLock } from "./quote-lock"
import { type AnswerInput, checkAnswerStep } from "./steps/check-answer"
import { planReservationsStep } from "./steps/plan-reservations"
import { prepareQuotedOrderStep } from "./steps/prepare-quoted-order"
import { queueQuoteStep } from "./steps/quotation"
import { recordAnswerStep } from "./steps/record-answer"

type AcceptQuoteInput = AnswerInput & { shipping_address?: PostalAddress }

export const acceptQuoteWorkflow = createWorkflow("accept-quote", (input: AcceptQuoteInput) => {
  const lock = transform(input, quoteLock)
  acquireLockStep(lock)
  const quote = checkAnswerStep({
    id: input.id,
    customer_id: input.customer_id,
    revision: input.revision,
    confirm: true,
  })
  const validate = createHook("validate", { input, quote })
  const { orders, order_id, total } = prepareQuotedOrderStep({ quote, shipping_address: input.shipping_address })
  createOrdersStep(orders)
  reserveInventoryStep(planReservationsStep({ id: order_id }))
  createOrderPaymentCollectionWorkflow.runAsStep({ input: { order_id, amount: total } })
  const answered = recordAnswerStep({ id: input.id, status: "accepted", order_id })
  const quoteAccepted = createHook("quoteAccepted", { quote_id: input.id, order_id })
  releaseLockStep(lock)
  queueQuoteStep(answered)
  emitEventStep({ eventName: OrderWorkflowEvents.PLACED, data: { id: order_id } })
  return new WorkflowResponse(answered, { hooks: [validate, quoteAccepted] })
})
