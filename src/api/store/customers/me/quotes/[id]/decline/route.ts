import type { AuthenticatedMedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { declineQuoteWorkflow } from "../../../../../../../workflows/erpnext/decline-quote"
import { answerWithQuote } from "../../answer"
import type { DeclineQuoteBody } from "../../validators"

export async function POST(req: AuthenticatedMedusaRequest<DeclineQuoteBody>, res: MedusaResponse): Promise<void> {
  const input = { ...req.validatedBody, id: req.params.id, customer_id: req.auth_context.actor_id }
  await declineQuoteWorkflow(req.scope).run({ input })
  await answerWithQuote(req, res, input.id)
}
