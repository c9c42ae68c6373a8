import { createStep, createWorkflow, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import { drainHints } from "../../erpnext/inbox/drain-hints"
import { openSync } from "../../erpnext/orders/resolve"
import { refreshOrder } from "../../erpnext/orders/sync-order"
import { type OrderDoctype, touchedOrders } from "../../erpnext/orders/touched-orders"
import { syncQuote } from "../../erpnext/quotes/sync-quote"
import { touchedQuotes } from "../../erpnext/quotes/touched-quotes"
import { repeatable } from "../erpnext/repeatable"

type FollowInput = { doctype: OrderDoctype | "Quotation" }

const BATCH = 50

const followDocumentsStep = createStep(
  "follow-documents",
  repeatable(async (container, { doctype }: FollowInput) => {
    const follow = async (hints: { name: string }[]): Promise<void> => {
      const sync = await openSync(container)
      const names = [...new Set(hints.map(({ name }) => name))]
      if (doctype === "Quotation") for (const id of await touchedQuotes(sync, names)) await syncQuote(container, id)
      else for (const id of await touchedOrders(sync, doctype, names)) await refreshOrder(container, id)
    }
    await drainHints(container, doctype, follow, BATCH)
  }),
)

/** Reads again every order or quote that the waiting hints of a doctype touch. */
export const followErpnextDocumentsWorkflow = createWorkflow("follow-erpnext-documents", (input: FollowInput) => {
  return new WorkflowResponse(followDocumentsStep(input))
})
