import type { AuthenticatedMedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { restoreDesignVersionWorkflow } from "../../../../../../../workflows/storefront-design/restore-design-version"
import { answerChange } from "../../../../answer"
import type { RevisionBody } from "../../../../validators"

export async function POST(req: AuthenticatedMedusaRequest<RevisionBody>, res: MedusaResponse): Promise<void> {
  const { id, version_id } = req.params
  const restoring = restoreDesignVersionWorkflow(req.scope).run({
    input: { id, version_id, revision: req.validatedBody.revision, user_id: req.auth_context.actor_id },
  })
  await answerChange(req, res, restoring)
}
