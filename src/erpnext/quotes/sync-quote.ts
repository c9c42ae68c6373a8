import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import type { StoredQuote } from "../../modules/quote/service"
import { requireSoundTree } from "../catalogue/repairs/group-tree"
import { named } from "../client/fields"
import { clearFailures, type FailureInput, recordFailure } from "../failures"
import { withLock } from "../locks"
import { mayPass, nextStep } from "../orders/problems"
import { openSync, quotesOf, type Sync } from "../orders/resolve"
import { orderIdOf } from "./ids"
import { mailOffer } from "./mail-offer"
import { readOffer } from "./read-offer"
import { type Quotation, readQuotation } from "./read-quotation"
import { sendQuotation } from "./send-quotation"

/** Kinds of failed records. */
export const QUOTE = "quote"
export const QUOTE_MAIL = "quote_mail"
const QUOTE_ADDRESS = "quote_address"

export const QUOTE_CHANGED = "quote.changed"

export function withQuoteLock<Result>(
  container: MedusaContainer,
  id: string,
  job: () => Promise<Result>,
): Promise<Result> {
  return withLock(container, `quote:${id}`, job)
}

function about({ id, display_id, quotation }: StoredQuote): Omit<FailureInput, "kind" | "error"> {
  return {
    key: id,
    title: `Quote #${display_id}`,
    admin_path: "/erpnext-quotes",
    doctype: quotation && "Quotation",
    docname: quotation,
  }
}

async function reload(container: MedusaContainer, quote: StoredQuote): Promise<StoredQuote> {
  return (await quotesOf(container).findQuote(quote.id)) ?? quote
}

/** Shows the customer's answer on the Quotation, and frees its key so that it can be amended. */
async function annotate({ client, container }: Sync, quote: StoredQuote, quotation: Quotation): Promise<void> {
  const answer = quote.status === "accepted" ? "Accepted" : quote.status === "declined" ? "Declined" : null
  if (quotation.docstatus === 2 || (answer === quotation.medusa_customer_answer && !quotation.medusa_export_key)) return
  if (quotation.docstatus === 0) await requireSoundTree(container)
  await client.update("Quotation", quotation.name, { medusa_customer_answer: answer, medusa_export_key: null }, named)
}

/** Reads the Quotation, making it first if need be. The caller holds the quote's lock. */
export async function refreshQuote(
  sync: Sync,
  quote: StoredQuote,
): Promise<{ quote: StoredQuote; quotation: Quotation | null }> {
  const { client, container } = sync
  const order_id = orderIdOf(quote.id)
  const [order] = quote.order_id
    ? []
    : await container.resolve(Modules.ORDER).listOrders({ id: order_id }, { select: ["id"] })
  // A crash came between making the order and noting it.
  if (order) await quotesOf(container).updateErpnextQuotes({ id: quote.id, status: "accepted", order_id })

  let quotation = await readQuotation(client, quote.id)
  if (!quotation && !quote.quotation) {
    await sendQuotation(sync, quote)
    quotation = await readQuotation(client, quote.id)
  }
  await readOffer(sync, await reload(container, quote), quotation)
  return { quote: await reload(container, quote), quotation }
}

async function mail(container: MedusaContainer, quote: StoredQuote): Promise<void> {
  const failure = { ...about(quote), kind: QUOTE_MAIL, severity: "warning" as const }
  try {
    if (await mailOffer(container, quote)) return await clearFailures(container, QUOTE_MAIL, quote.id)
    const error = "The quote is ready, but the customer has no email address."
    await recordFailure(container, { ...failure, error, advice: "Tell them another way. It is in their account." })
  } catch (error) {
    const advice = "The quote is in the customer's account, but the mail was not sent. Check the mail settings."
    await recordFailure(container, { ...failure, error, advice, retry: true })
  }
}

/** Brings a quote and its Quotation up to date with each other. Safe to repeat; failures are recorded. */
export function syncQuote(container: MedusaContainer, id: string): Promise<void> {
  return withQuoteLock(container, id, async () => {
    const before = await quotesOf(container).findQuote(id)
    if (!before) return
    try {
      const sync = await openSync(container)
      const { quote, quotation } = await refreshQuote(sync, before)
      if (!before.quotation && !quote.request.shipping_address) {
        const notice = { error: "The customer gave no address.", advice: "They are asked for one when they accept." }
        await recordFailure(container, { ...about(quote), ...notice, kind: QUOTE_ADDRESS, severity: "warning" })
      }
      if (quote.status !== "requested" && quote.status !== "ready") await clearFailures(container, QUOTE_ADDRESS, id)
      await mail(container, quote)
      if (quotation) await annotate(sync, quote, quotation)
      await clearFailures(container, QUOTE, id)
    } catch (error) {
      const failure = { kind: QUOTE, error, advice: nextStep(error), retry: mayPass(error) }
      await recordFailure(container, { ...about(await reload(container, before)), ...failure })
    }
    await quotesOf(container).updateErpnextQuotes({ id, due_at: null })
  })
}
