import { z } from "@medusajs/framework/zod"
import type { ErpnextClient } from "../../client/client"
import type { Connector } from "../../resolve"
import { isByHand } from "../books/by-hand"
import { capturedOn, isCanceled } from "../books/wanted"
import { currentOf, findVersions, isOwnDraft } from "../once"
import { toMinor } from "../plan/money"
import type { ShopOrder } from "../read-order"
import { balanceOf, conversionSlack } from "../state/balance"
import { isSubmitted, submittedOrders } from "../state/documents"
import { linkOf } from "../with-order"
import type { Ledger } from "./ledger"
import { setStatus } from "./mapping"
import { salesOrdersOf } from "./send-sales-order"

// An amendment would copy the key of a draft that the merchant submitted.
const cancel = (client: ErpnextClient, name: string): Promise<unknown> =>
  client.update("Sales Order", name, { docstatus: 2, medusa_export_key: null }, z.unknown())

/**
 * Whether the order is cancelled and the connector has nothing to reverse. One that was paid is sent even after its
 * cancellation, because the bank shows the payment and the refund.
 */
export async function isWithdrawn({ container, settings }: Connector, order: ShopOrder): Promise<boolean> {
  if (!isCanceled(order)) return false
  const link = await linkOf(container, order)
  return isByHand(order, link, settings) || (!link.submitted_at && !capturedOn(order))
}

/** Cancels the Sales Order, or deletes it while it is a draft. */
export async function cancelSalesOrder({ client }: Connector, orderId: string): Promise<void> {
  const current = currentOf(await findVersions(client, salesOrdersOf(orderId)))
  if (current?.docstatus === 0) await client.remove("Sales Order", current.name)
  if (current?.docstatus === 1) await cancel(client, current.name)
}

/**
 * The last step of a reversal. A Sales Order with an invoice or a delivery cannot be cancelled, and is closed instead.
 * So is one whose payment or refund is still to be booked, which a cancelled one could not take.
 */
export async function endOrders(ledger: Ledger): Promise<void> {
  const { sync } = ledger
  const { documents, order, currency } = await ledger.read()
  const { paid, refunded } = balanceOf(documents)
  const isSettled = [paid, capturedOn(order) - refunded].every(
    (open) => toMinor(open - conversionSlack(documents), currency) <= 0,
  )
  for (const { name } of documents.linked.filter(isOwnDraft)) await sync.client.remove("Sales Order", name)
  const used = [
    ...documents.invoices.filter(isSubmitted).flatMap(({ rows }) => rows.map((row) => row.sales_order)),
    ...documents.deliveries.filter(isSubmitted).flatMap(({ rows }) => rows.map((row) => row.against_sales_order)),
  ]
  // The first one goes last, because the order counts as sent for as long as that stands.
  for (const { name, status } of submittedOrders(documents).toReversed()) {
    if (status !== "Closed")
      await (used.includes(name) || !isSettled ? setStatus(sync, name, "Closed") : cancel(sync.client, name))
  }
}
