import type { AuthenticatedMedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { presentQuote } from "../../../../../erpnext/quotes/present"
import { quotesOf } from "../../../../../erpnext/resolve"
import { parseQuote } from "../../../../../modules/quote/service"
import { requestQuoteWorkflow } from "../../../../../workflows/erpnext/request-quote"
import type { QuotePageParams } from "../../../../admin/erpnext/quotes/validators"
import { answerWithQuote } from "./answer"
import type { RequestQuoteBody } from "./validators"

export async function GET(
  req: AuthenticatedMedusaRequest<unknown, QuotePageParams>,
  res: MedusaResponse,
): Promise<void> {
  const { offset, limit } = req.validatedQuery
  const [rows, count] = await quotesOf(req.scope).listAndCountErpnextQuotes(
    { customer_id: req.auth_context.actor_id },
    { skip: offset, take: limit, order: { display_id: "DESC" } },
  )
  res.json({ quotes: rows.map(parseQuote).map(presentQuote), count, offset, limit })
}

export async function POST(req: AuthenticatedMedusaRequest<RequestQuoteBody>, res: MedusaResponse): Promise<void> {
  const input = { ...req.validatedBody, customer_id: req.auth_context.actor_id }
  const { result } = await requestQuoteWorkflow(req.scope).run({ input })
  await answerWithQuote(req, res, result.id)
}
