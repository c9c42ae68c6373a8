import { createStep, createWorkflow, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import { NOTICE, orderOfFailure, SENDING } from "../../erpnext/orders/problems"
import { erpnextOf } from "../../erpnext/resolve"
import { refreshStockOfOrder } from "../../erpnext/stock/refresh-stock"
import { repeatable } from "./repeatable"

const dismissErpnextFailureStep = createStep(
  "dismiss-erpnext-failure",
  repeatable(async (container, { id }: { id: string }) => {
    const [failure] = await erpnextOf(container).listErpnextFailures({ id, kind: [SENDING, NOTICE] })
    await erpnextOf(container).deleteErpnextFailures(id)
    // The shop held the order's units back while it was not booked.
    if (failure) await refreshStockOfOrder(container, orderOfFailure(failure))
  }),
)

export const dismissErpnextFailureWorkflow = createWorkflow(
  "dismiss-erpnext-failure",
  (input: { id: string }) => new WorkflowResponse(dismissErpnextFailureStep(input)),
)
