import { z } from "@medusajs/framework/zod"
import type { ErpnextClient } from "../../client/client"
import type { Connector } from "../../resolve"
import { isByHand } from "../books/by-hand"
import { capturedOn, isCanceled } from "../books/wanted"
import { isOwnDraft } from "../once"
import { toMinor } from "../plan/money"
import type { ShopOrder } from "../read-order"
import { balanceOf, conversionSlack } from "../state/balance"
import { type Documents, isSubmitted, submittedOrders } from "../state/documents"
import { readDocuments } from "../state/read-documents"
import { linkOf } from "../with-order"
import type { Ledger } from "./ledger"
import { setStatus } from "./mapping"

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

/** Ends the order's submitted Sales Orders that are not closed, and deletes the drafts of linked ones. */
async function endEach(
  client: ErpnextClient,
  documents: Documents,
  end: (name: string) => Promise<unknown>,
): Promise<void> {
  for (const { name } of documents.linked.filter(isOwnDraft)) await client.remove("Sales Order", name)
  // The first one goes last, because the order counts as sent for as long as that stands.
  for (const { name, status } of submittedOrders(documents).toReversed()) if (status !== "Closed") await end(name)
}

/** Cancels the Sales Order and those linked to it. A draft is deleted. */
export async function cancelSalesOrders({ client }: Connector, order: ShopOrder): Promise<void> {
  const documents = await readDocuments(client, order)
  if (!documents) return
  await endEach(client, documents, (name) => cancel(client, name))
  if (documents.order.docstatus === 0) await client.remove("Sales Order", documents.order.name)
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
  const used = [
    ...documents.invoices.filter(isSubmitted).flatMap(({ rows }) => rows.map((row) => row.sales_order)),
    ...documents.deliveries.filter(isSubmitted).flatMap(({ rows }) => rows.map((row) => row.against_sales_order)),
  ]
  await endEach(sync.client, documents, (name) =>
    used.includes(name) || !isSettled ? setStatus(sync, name, "Closed") : cancel(sync.client, name),
  )
}
