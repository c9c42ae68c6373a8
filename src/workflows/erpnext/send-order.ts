import { createHook, createWorkflow, transform, when, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import type { ShopOrder } from "../../erpnext/orders/read-order"
import { cancelSalesOrderStep, isWithdrawnStep, keepBooksStep, submitSalesOrderStep } from "./steps/order-documents"

/** The queue runs it whenever an order changes. Nothing in ERPNext is undone: a repeat goes on from what is there. */
export const sendOrderToErpnextWorkflow = createWorkflow("send-order-to-erpnext", (input: { order: ShopOrder }) => {
  const isWithdrawn = isWithdrawnStep(input)
  when("is-canceled", { isWithdrawn }, (data) => data.isWithdrawn).then(() => cancelSalesOrderStep(input))
  const submitted = when("is-open", { isWithdrawn }, (data) => !data.isWithdrawn).then(() =>
    submitSalesOrderStep(input),
  )
  when("is-submitted", { submitted }, (data) => Boolean(data.submitted)).then(() => keepBooksStep(input))
  const sales_order = transform({ input, submitted }, (data) =>
    data.input.order.status === "canceled" ? undefined : data.submitted,
  )
  const orderSent = createHook("orderSent", { order_id: input.order.id, sales_order })
  return new WorkflowResponse({ sales_order }, { hooks: [orderSent] })
})
