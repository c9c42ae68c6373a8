import { createStep, createWorkflow, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import { refreshStockOfOrder } from "../../erpnext/stock/refresh-stock"
import { repeatable } from "../erpnext/repeatable"

const recountOrderStockStep = createStep(
  "recount-order-stock",
  repeatable((container, { order_id }: { order_id: string }) => refreshStockOfOrder(container, order_id)),
)

export const recountErpnextStockWorkflow = createWorkflow(
  "recount-erpnext-stock",
  (input: { order_id: string }) => new WorkflowResponse(recountOrderStockStep(input)),
)
