import { createHook, createWorkflow, when, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import type { ShopOrder } from "../../erpnext/orders/read-order"
import { cancelSalesOrderStep, isWithdrawnStep, keepBooksStep, submitSalesOrderStep } from "./steps/order-documents"

/** The queue runs it whenever an order changes. Nothing in ERPNext is undone: a repeat goes on from what is there. */
export const sendOrderToErpnextWorkflow = createWorkflow("send-order-to-erpnext", (input: { order: ShopOrder }) => {
  const isWithdrawn = isWithdrawnStep(input)
  when("is-canceled", { isWithdrawn }, (data) => data.isWithdrawn).then(() => cancelSalesOrderStep(input))
  const sales_order = when("is-open", { isWithdrawn }, (data) => !data.isWithdrawn).then(() => submitSalesOrderStep(input))
  when("is-submitted", { sales_order }, (data) => Boolean(data.sales_order)).then(() => keepBooksStep(input))
  const orderSent = createHook("orderSent", { order_id: input.order.id, sales_order })
  return new WorkflowResponse({ sales_order }, { hooks: [orderSent] })
})
