import type { InferTypeOf } from "@medusajs/framework/types"
import { MedusaError, MedusaService } from "@medusajs/framework/utils"
import { Quote } from "./models/quote"
import type { Offer, QuoteRequest } from "./types"

export type QuoteOptions = {
  /** The storefront's origin, for the link in a mail. Without it the mail has no link. */
  storefrontUrl?: string
}

type QuoteRow = InferTypeOf<typeof Quote>
export type StoredQuote = Omit<QuoteRow, "request" | "offer"> & { request: QuoteRequest; offer: Offer | null }

export function parseQuote(row: QuoteRow): StoredQuote {
  return { ...row, request: row.request as QuoteRequest, offer: row.offer ? JSON.parse(row.offer) : null }
}

export default class QuoteModuleService extends MedusaService({ Quote }) {
  protected readonly options_: QuoteOptions

  constructor(container: Record<string, unknown>, options: QuoteOptions = {}) {
    super(container, options)
    this.options_ = options
  }

  async findQuote(id: string): Promise<StoredQuote | null> {
    const [row] = await this.listQuotes({ id })
    return row ? parseQuote(row) : null
  }

  /** Somebody else's quote looks the same as a missing one. */
  async retrieveOwnQuote(id: string, customerId: string): Promise<StoredQuote> {
    const quote = await this.findQuote(id)
    if (quote?.customer_id === customerId) return quote
    throw new MedusaError(MedusaError.Types.NOT_FOUND, "There is no such quote in your account.")
  }

  async getQuoteUrl({ id, request }: StoredQuote): Promise<string | null> {
    const { storefrontUrl } = this.options_
    return storefrontUrl ? [storefrontUrl, request.country_code, "account/quotes", id].filter(Boolean).join("/") : null
  }
}
