import type { AuthenticatedMedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { presentQuote } from "../../../../../erpnext/quotes/present"
import { quotesOf } from "../../../../../erpnext/resolve"

export async function answerWithQuote(req: AuthenticatedMedusaRequest, res: MedusaResponse, id: string): Promise<void> {
  res.json({ quote: presentQuote(await quotesOf(req.scope).retrieveOwnQuote(id, req.auth_context.actor_id)) })
}
