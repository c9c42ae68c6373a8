import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules, OrderWorkflowEvents } from "@medusajs/framework/utils"
import { createWorkflow, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import { createCompleteReturnStep, emitEventStep } from "@medusajs/medusa/core-flows"
import { checkReturn, returnLockKey, type ReturnRequest } from "../../orders/check-return"
import { type PlannedReturn, splitByLocation } from "../../orders/return-location"

// Medusa's own workflow also books a return shipment, and so needs a shipping option, which many shops do not have.
const askForReturnWorkflow = createWorkflow("ask-for-return", (input: PlannedReturn) => {
  const created = createCompleteReturnStep(input)
  emitEventStep({
    eventName: OrderWorkflowEvents.RETURN_REQUESTED,
    data: { order_id: input.order_id, return_id: created.id },
  })
  return new WorkflowResponse(created.id)
})

/** A shopper asks. No goods or money move until the merchant receives the return. */
export function requestReturn(container: MedusaContainer, orderId: string, request: ReturnRequest): Promise<void> {
  const ask = async (): Promise<void> => {
    const items = await checkReturn(container, orderId, request)
    for (const input of await splitByLocation(container, orderId, items)) {
      await askForReturnWorkflow(container).run({ input })
    }
  }
  return container.resolve(Modules.LOCKING).execute(returnLockKey(orderId), ask, { timeout: 30 })
}
