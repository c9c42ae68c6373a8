import { OrderWorkflowEvents } from "@medusajs/framework/utils"
import { createWorkflow, transform, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import {
  acquireLockStep,
  createOrderPaymentCollectionWorkflow,
  createOrdersStep,
  emitEventStep,
  releaseLockStep,
  reserveInventoryStep,
} from "@medusajs/medusa/core-flows"
import { QUOTE_CHANGED } from "../../erpnext/quotes/sync-quote"
import type { PostalAddress } from "../../modules/quote/types"
import { quoteLock } from "./lock"
import { type AnswerInput, checkAnswerStep } from "./steps/check-answer"
import { planReservationsStep } from "./steps/plan-reservations"
import { prepareQuotedOrderStep } from "./steps/prepare-quoted-order"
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
  const { orders, order_id, total } = prepareQuotedOrderStep({ quote, shipping_address: input.shipping_address })
  createOrdersStep(orders)
  reserveInventoryStep(planReservationsStep({ id: order_id }))
  createOrderPaymentCollectionWorkflow.runAsStep({ input: { order_id, amount: total } })
  const answered = recordAnswerStep({ id: input.id, status: "accepted", order_id })
  releaseLockStep(lock)
  emitEventStep({ eventName: QUOTE_CHANGED, data: answered })
  emitEventStep({ eventName: OrderWorkflowEvents.PLACED, data: { id: order_id } }).config({ name: "emit-order-placed" })
  return new WorkflowResponse(answered)
})
