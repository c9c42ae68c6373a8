import { MedusaError } from "@medusajs/framework/utils"
import { createStep, createWorkflow, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import { readPlaced } from "../../erpnext/orders/queue-orders"
import { linksOf } from "../../erpnext/orders/resolve"
import { erpnextOf } from "../../erpnext/resolve"
import { syncOrdersStep } from "./send-orders"
import { repeatable } from "../erpnext/repeatable"

const includeOrderStep = createStep(
  "include-order",
  repeatable(async (container, { id }: { id: string }) => {
    const [order] = await readPlaced(container, [id])
    if (!order) throw new MedusaError(MedusaError.Types.NOT_FOUND, `There is no order ${id}.`)
    if (order.status === "draft") {
      throw new MedusaError(
        MedusaError.Types.NOT_ALLOWED,
        "Convert the draft to an order before sending it to ERPNext.",
      )
    }
    if (!(await erpnextOf(container).getConnectedAt())) {
      throw new MedusaError(MedusaError.Types.NOT_ALLOWED, "Run “Set up ERPNext” on the ERPNext page first.")
    }
    const links = linksOf(container)
    const link = await links.findOrderLink(id)
    // Only the merchant can have an order made again that was deleted in ERPNext.
    if (link && !link.sales_order) await links.updateErpnextOrderLinks({ id, submitted_at: null })
    await links.markDue(id)
    return [id]
  }),
)

/** Also sends a sample order, or one from before the connection. */
export const sendOrderToErpnextNowWorkflow = createWorkflow("send-order-to-erpnext-now", (input: { id: string }) => {
  return new WorkflowResponse(syncOrdersStep(includeOrderStep(input)))
})
