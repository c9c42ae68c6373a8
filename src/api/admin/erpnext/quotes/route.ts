import type { MedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { deskUrl } from "../../../../erpnext/client/client"
import { QUOTE, QUOTE_MAIL } from "../../../../erpnext/failures"
import { presentQuote } from "../../../../erpnext/quotes/present"
import { erpnextOf, quotesOf } from "../../../../erpnext/resolve"
import { parseQuote } from "../../../../modules/quote/service"
import type { AdminQuote, QuoteStatus } from "../../../../modules/quote/types"
import type { AdminQuotesParams } from "./validators"

function having(status?: QuoteStatus): object {
  if (status === "expired") return { status: "ready", expires_at: { $lt: new Date() } }
  if (status === "ready")
    return { status, $and: [{ $or: [{ expires_at: null }, { expires_at: { $gte: new Date() } }] }] }
  return status ? { status } : {}
}

export async function GET(req: MedusaRequest<unknown, AdminQuotesParams>, res: MedusaResponse): Promise<void> {
  const { offset, limit, q, status } = req.validatedQuery
  const [rows, count] = await quotesOf(req.scope).listAndCountErpnextQuotes(
    { ...having(status), ...(q && { q }) },
    { skip: offset, take: limit, order: { display_id: "DESC" } },
  )
  const erpnext = erpnextOf(req.scope)
  const site = (await erpnext.getConnectedAt()) && (await erpnext.getConnection()).url
  const failures = await erpnext.listErpnextFailures({ kind: [QUOTE, QUOTE_MAIL], key: rows.map(({ id }) => id) })
  const quotes = rows.map(parseQuote).map((quote): AdminQuote => ({
    ...presentQuote(quote),
    customer_id: quote.customer_id,
    email: quote.email,
    quotation: quote.quotation
      ? { name: quote.quotation, url: site && deskUrl(site, "Quotation", quote.quotation) }
      : null,
    problem: failures.find(({ key }) => key === quote.id)?.message ?? null,
  }))
  res.json({ quotes, count, offset, limit, enabled: Boolean(site) })
}
