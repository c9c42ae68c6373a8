import type { AuthenticatedMedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { quotesOf } from "../../../../../erpnext/orders/resolve"
import { presentQuote } from "../../../../../erpnext/quotes/present"

export async function answerWithQuote(req: AuthenticatedMedusaRequest, res: MedusaResponse, id: string): Promise<void> {
  res.json({ quote: presentQuote(await quotesOf(req.scope).retrieveOwnQuote(id, req.auth_context.actor_id)) })
}
