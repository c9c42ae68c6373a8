import { createStep, StepResponse } from "@medusajs/framework/workflows-sdk"
import { cancelSalesOrders, isWithdrawn } from "../../../erpnext/orders/export/cancel-order"
import { keepBooks } from "../../../erpnext/orders/export/keep-books"
import { sendSalesOrder } from "../../../erpnext/orders/export/send-sales-order"
import type { ShopOrder } from "../../../erpnext/orders/read-order"
import { buildQuotedOrder } from "../../../erpnext/quotes/build-quoted-order"
import { quoteIdOf } from "../../../erpnext/quotes/ids"
import { openConnector, quotesOf } from "../../../erpnext/resolve"
import { openSync } from "../prepare-document"

type Input = { order: ShopOrder }

export const isWithdrawnStep = createStep("is-withdrawn", async ({ order }: Input, { container }) => {
  return new StepResponse(await isWithdrawn(await openConnector(container), order))
})

export const cancelSalesOrderStep = createStep("cancel-sales-order", async ({ order }: Input, { container }) => {
  return new StepResponse(await cancelSalesOrders(await openConnector(container), order))
})

/** ERPNext makes the Sales Order of an accepted quote from its Quotation. Any other is built from the order. */
export const submitSalesOrderStep = createStep("submit-sales-order", async ({ order }: Input, { container }) => {
  const sync = await openSync(container, { order_id: order.id })
  const quote = await quotesOf(container).findQuote(quoteIdOf(order.id))
  const quoted = quote ? { build: () => buildQuotedOrder(sync, order, quote), total: quote.offer?.total } : undefined
  return new StepResponse((await sendSalesOrder(sync, order, quoted)) ?? undefined)
})

export const keepBooksStep = createStep("keep-books", async ({ order }: Input, { container }) => {
  return new StepResponse(await keepBooks(await openSync(container, { order_id: order.id }), order))
})
