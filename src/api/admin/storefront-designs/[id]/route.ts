import type { AuthenticatedMedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { toDesign } from "../../../../design/to-design"
import { STOREFRONT_DESIGN_MODULE } from "../../../../modules/storefront-design"
import { saveDesignWorkflow } from "../../../../workflows/storefront-design/save-design"
import { answerChange, designAnswer } from "../answer"
import { acceptDesign } from "../read-body"
import type { SaveDesignBody } from "../validators"

export async function GET(req: AuthenticatedMedusaRequest, res: MedusaResponse): Promise<void> {
  res.json(await designAnswer(req.scope, req.params.id))
}

export async function POST(req: AuthenticatedMedusaRequest<SaveDesignBody>, res: MedusaResponse): Promise<void> {
  const { revision, name, document } = req.validatedBody
  const read = document === undefined ? undefined : acceptDesign(() => toDesign(document))
  const saving = saveDesignWorkflow(req.scope).run({
    input: {
      id: req.params.id,
      revision,
      name,
      document: read && JSON.stringify(read.design),
      user_id: req.auth_context.actor_id,
    },
  })
  await answerChange(req, res, saving, read?.notes)
}

export async function DELETE(req: AuthenticatedMedusaRequest, res: MedusaResponse): Promise<void> {
  await req.scope.resolve(STOREFRONT_DESIGN_MODULE).removeDesign(req.params.id)
  res.json({ id: req.params.id, object: "storefront_design", deleted: true })
}
