import { cache } from "react"
import type { StoreQuote } from "../../../../src/modules/quote/types"
import { backend, nullIfMissing } from "../backend"
import { asCustomer, isId } from "../session"

export type { Offer, QuoteLine, QuoteStatus, StoreQuote as Quote } from "../../../../src/modules/quote/types"

export const QUOTES = "/store/customers/me/quotes"

/** This only adds to a page, so a failure leaves it out instead of failing the page. */
export const givesQuotes = cache(async (): Promise<boolean> => {
  const answer = await backend<{ quote_settings: { enabled: boolean } }>("/store/quote-settings").catch(() => null)
  return answer?.quote_settings.enabled ?? false
})

export function listQuotes(limit: number, offset: number): Promise<{ quotes: StoreQuote[]; count: number }> {
  return asCustomer(QUOTES, { query: { limit, offset } })
}

export async function retrieveQuote(id: string): Promise<StoreQuote | null> {
  if (!isId(id)) return null
  return (await asCustomer<{ quote: StoreQuote }>(`${QUOTES}/${id}`).catch(nullIfMissing))?.quote ?? null
}
