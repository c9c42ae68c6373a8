import { createStep, createWorkflow, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import { unlessBusy } from "../../erpnext/locks"
import { quotesOf } from "../../erpnext/orders/resolve"
import { sweepOrders } from "../../erpnext/orders/sweep-orders"
import { syncQuote } from "../../erpnext/quotes/sync-quote"
import { erpnextOf } from "../../erpnext/resolve"
import { repeatable } from "../erpnext/repeatable"

type SweepInput = { until: string }

const sweepSalesStep = createStep(
  "sweep-sales",
  repeatable(async (container, input: SweepInput) => {
    const until = new Date(input.until)
    const sweep = async (): Promise<void> => {
      await sweepOrders(container, until)
      const quotes = await quotesOf(container).listErpnextQuotes({ due_at: { $lte: until } }, { select: ["id"] })
      for (const { id } of quotes) await syncQuote(container, id)
    }
    if (await erpnextOf(container).getConnectedAt()) await unlessBusy(container, "sweep-sales", sweep, 60)
  }),
)

export const sweepErpnextSalesWorkflow = createWorkflow("sweep-erpnext-sales", (input: SweepInput) => {
  return new WorkflowResponse(sweepSalesStep(input))
})
