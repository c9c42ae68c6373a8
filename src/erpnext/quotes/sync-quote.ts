import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import { parseQuote, type StoredQuote } from "../../modules/quote/service"
import { queueOf } from "../../queue/queue"
import { requireSoundTree } from "../catalogue/repairs/group-tree"
import { named } from "../client/fields"
import { clearFailures, type FailureInput, recordFailure } from "../failures"
import { type Connector, quotesOf, type Sync } from "../resolve"
import { TASKS } from "../tasks"
import { orderIdOf } from "./ids"
import { readOffer } from "./read-offer"
import { type Quotation, readQuotation } from "./read-quotation"
import { sendQuotation } from "./send-quotation"

const QUOTE_ADDRESS = "quote_address"
const BACKSTOP_MS = 60_000

/** Before a quote is written, so that a crash before the end of its workflow loses nothing. */
export function syncQuoteLater(container: MedusaContainer, id: string): Promise<void> {
  return queueOf(container).store.postpone(TASKS.QUOTE, [{ key: id }], new Date(Date.now() + BACKSTOP_MS))
}

export async function reloadQuote(container: MedusaContainer, id: string): Promise<StoredQuote> {
  return parseQuote(await quotesOf(container).retrieveErpnextQuote(id))
}

export function aboutQuote({ id, display_id, quotation }: StoredQuote): Omit<FailureInput, "kind" | "error"> {
  return {
    key: id,
    title: `Quote #${display_id}`,
    admin_path: "/erpnext-quotes",
    doctype: quotation && "Quotation",
    docname: quotation,
  }
}

/** The quote's Quotation, which is made if it never was. Null if the merchant has deleted it. */
export async function ensureQuotation(sync: Sync, id: string): Promise<Quotation | null> {
  const { client, container } = sync
  const quote = await reloadQuote(container, id)
  const found = await readQuotation(client, id)
  if (found || quote.quotation) return found
  await sendQuotation(sync, quote)
  return readQuotation(client, id)
}

/** Stores what the Quotation says now, and gives the quote after that. The caller holds the quote's lock. */
export async function refreshQuote(
  connector: Connector,
  id: string,
  quotation: Quotation | null,
): Promise<StoredQuote> {
  const { container } = connector
  const before = await reloadQuote(container, id)
  const order_id = orderIdOf(id)
  const [order] = before.order_id
    ? []
    : await container.resolve(Modules.ORDER).listOrders({ id: order_id }, { select: ["id"] })
  // A crash came between making the order and noting it.
  if (order) await quotesOf(container).updateErpnextQuotes({ id, status: "accepted", order_id })
  await readOffer(connector, await reloadQuote(container, id), quotation)

  const quote = await reloadQuote(container, id)
  if (!before.quotation && !quote.request.shipping_address) {
    const notice = { error: "The customer gave no address.", advice: "They are asked for one when they accept." }
    await recordFailure(container, { ...aboutQuote(quote), ...notice, kind: QUOTE_ADDRESS, severity: "warning" })
  }
  if (quote.status !== "requested" && quote.status !== "ready") await clearFailures(container, QUOTE_ADDRESS, id)
  return quote
}

/** Shows the customer's answer on the Quotation, and frees its key so that it can be amended. */
export async function showAnswer(
  { client, container }: Connector,
  quote: StoredQuote,
  quotation: Quotation,
): Promise<void> {
  const answer = quote.status === "accepted" ? "Accepted" : quote.status === "declined" ? "Declined" : null
  if (quotation.docstatus === 2 || (answer === quotation.medusa_customer_answer && !quotation.medusa_export_key)) return
  if (quotation.docstatus === 0) await requireSoundTree(container)
  await client.update("Quotation", quotation.name, { medusa_customer_answer: answer, medusa_export_key: null }, named)
}
