import { createStep, createWorkflow, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import { ordersOfPayments, queueOrders } from "../../erpnext/orders/queue-orders"
import { syncOrder } from "../../erpnext/orders/sync-order"
import { repeatable } from "../erpnext/repeatable"

export type SendOrdersInput = { order_ids?: string[]; payment_ids?: string[] }

const queueOrdersStep = createStep(
  "queue-orders",
  repeatable(async (container, input: SendOrdersInput) => {
    const ids = [...(input.order_ids ?? []), ...(await ordersOfPayments(container, input.payment_ids ?? []))]
    return await queueOrders(container, ids)
  }),
)

// What has reached ERPNext is never undone: a repeat goes on from there.
export const syncOrdersStep = createStep(
  "sync-orders",
  repeatable(async (container, ids: string[]) => {
    for (const id of ids) await syncOrder(container, id)
    return ids
  }),
)

export const sendOrdersToErpnextWorkflow = createWorkflow("send-orders-to-erpnext", (input: SendOrdersInput) => {
  return new WorkflowResponse(syncOrdersStep(queueOrdersStep(input)))
})
