import type { StoredQuote } from "../../modules/quote/service"
import type { QuoteStatus, StoreQuote } from "../../modules/quote/types"

export function statusOf({ status, expires_at }: StoredQuote): QuoteStatus {
  return status === "ready" && expires_at && new Date(expires_at) < new Date() ? "expired" : status
}

export function presentQuote(quote: StoredQuote): StoreQuote {
  const { id, display_id, currency_code, revision, order_id, request } = quote
  return {
    id,
    display_id,
    status: statusOf(quote),
    currency_code,
    requested_lines: request.lines,
    note: request.note,
    country_code: request.country_code,
    shipping_address: request.shipping_address,
    // While the merchant reworks an offer, the old one no longer holds.
    offer: quote.status === "requested" ? null : quote.offer,
    revision,
    order_id,
    created_at: new Date(quote.created_at).toISOString(),
  }
}
