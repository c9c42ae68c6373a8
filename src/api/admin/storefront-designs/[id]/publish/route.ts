import type { AuthenticatedMedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { publishDesignWorkflow } from "../../../../../workflows/storefront-design/publish-design"
import { answerChange } from "../../answer"
import type { RevisionBody } from "../../validators"

export async function POST(req: AuthenticatedMedusaRequest<RevisionBody>, res: MedusaResponse): Promise<void> {
  const publishing = publishDesignWorkflow(req.scope).run({
    input: { id: req.params.id, revision: req.validatedBody.revision, user_id: req.auth_context.actor_id },
  })
  await answerChange(req, res, publishing)
}
