import type { InferTypeOf } from "@medusajs/framework/types"
import { MedusaError, MedusaService } from "@medusajs/framework/utils"
import { type ResolvedOptions, resolveOptions, type SuiteOptions } from "../merchant-suite/options"
import { ErpnextQuote } from "./models/quote"
import type { Offer, QuoteRequest } from "./types"

type QuoteRow = InferTypeOf<typeof ErpnextQuote>
export type StoredQuote = Omit<QuoteRow, "request" | "offer"> & { request: QuoteRequest; offer: Offer | null }

export function parseQuote(row: QuoteRow): StoredQuote {
  return { ...row, request: row.request as QuoteRequest, offer: row.offer ? JSON.parse(row.offer) : null }
}

export default class QuoteModuleService extends MedusaService({ ErpnextQuote }) {
  protected readonly options_: ResolvedOptions

  constructor(container: Record<string, unknown>, options?: SuiteOptions) {
    super(container, options)
    this.options_ = resolveOptions(options)
  }

  async findQuote(id: string): Promise<StoredQuote | null> {
    const [row] = await this.listErpnextQuotes({ id })
    return row ? parseQuote(row) : null
  }

  /** Somebody else's quote looks the same as a missing one. */
  async retrieveOwnQuote(id: string, customerId: string): Promise<StoredQuote> {
    const quote = await this.findQuote(id)
    if (quote?.customer_id === customerId) return quote
    throw new MedusaError(MedusaError.Types.NOT_FOUND, "There is no such quote in your account.")
  }

  async getQuoteUrl({ id, request }: StoredQuote): Promise<string> {
    return [this.options_.storefrontUrl, request.country_code, "account/quotes", id].filter(Boolean).join("/")
  }
}
