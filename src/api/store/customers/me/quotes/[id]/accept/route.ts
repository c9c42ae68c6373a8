import type { AuthenticatedMedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { acceptQuoteWorkflow } from "../../../../../../../workflows/erpnext/accept-quote"
import { answerWithQuote } from "../../answer"
import type { AcceptQuoteBody } from "../../validators"

export async function POST(req: AuthenticatedMedusaRequest<AcceptQuoteBody>, res: MedusaResponse): Promise<void> {
  const input = { ...req.validatedBody, id: req.params.id, customer_id: req.auth_context.actor_id }
  await acceptQuoteWorkflow(req.scope).run({ input })
  await answerWithQuote(req, res, input.id)
}
