import { ContainerRegistrationKeys } from "@medusajs/framework/utils"
import { DateTime } from "luxon"
import type { StoredQuote } from "../../modules/quote/service"
import type { Offer } from "../../modules/quote/types"
import { sameCode } from "../orders/items"
import { type Connector, quotesOf } from "../resolve"
import { readUnits } from "../stock/sales-units"
import type { Quotation } from "./read-quotation"
import { stageOf, termsOf, toOffer } from "./to-offer"

async function describeOffer({ container }: Connector, quotation: Quotation): Promise<Offer> {
  const { data: variants } = await container.resolve(ContainerRegistrationKeys.QUERY).graph({
    entity: "product_variant",
    fields: ["id", "sku", "title", "thumbnail", "product.title", "product.thumbnail"],
    filters: { sku: quotation.items.flatMap((item) => item.item_code ?? []) },
  })
  const unitOf = await readUnits(container, variants.map(({ id }) => id))
  return toOffer(quotation, (code) => {
    const variant = variants.find(({ sku }) => sameCode(sku, code))
    if (!variant?.product) return undefined
    const { id, title, thumbnail, product } = variant
    return { variant_id: id, title: product.title, variant_title: title, thumbnail: thumbnail ?? product.thumbnail, size: unitOf(id)?.size }
  })
}

async function endOfDay({ client }: Connector, day: string): Promise<Date> {
  return DateTime.fromISO(day, { zone: (await client.clock()).timeZone })
    .endOf("day")
    .toJSDate()
}

/** Stores what the Quotation now says. A changed offer is a new revision, which also reopens a declined quote. */
export async function readOffer(connector: Connector, quote: StoredQuote, quotation: Quotation | null): Promise<void> {
  const save = (changes: object): Promise<unknown> =>
    quotesOf(connector.container).updateErpnextQuotes({
      id: quote.id,
      quotation: quotation?.name ?? quote.quotation,
      ...changes,
    })
  if (quote.status === "accepted") return void (await save({}))

  const offer = quotation && (await describeOffer(connector, quotation))
  const isKnown = Boolean(offer && quote.offer && termsOf(offer) === termsOf(quote.offer))
  const stage = quotation ? stageOf(quotation, connector.settings.quote_ready_state, isKnown) : "closed"
  if (offer && stage === "ready" && !isKnown) {
    const expires_at = offer.valid_till ? await endOfDay(connector, offer.valid_till) : null
    await save({ status: "ready", offer: JSON.stringify(offer), revision: quote.revision + 1, expires_at })
  } else {
    const status = { preparing: "requested", ready: "ready", closed: "withdrawn" }[stage]
    await save(quote.status === "declined" ? {} : { status })
  }
}
