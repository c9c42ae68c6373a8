import type { AuthenticatedMedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { readDesignFile } from "../../../../design/file/read-design"
import { createDesignWorkflow } from "../../../../workflows/storefront-design/create-design"
import { designAnswer } from "../answer"
import { acceptDesign } from "../read-body"
import type { ImportDesignParams } from "../validators"

export async function POST(
  req: AuthenticatedMedusaRequest<unknown, ImportDesignParams>,
  res: MedusaResponse,
): Promise<void> {
  const { design, notes } = acceptDesign(() => readDesignFile(Buffer.isBuffer(req.body) ? req.body : new Uint8Array()))
  const { result } = await createDesignWorkflow(req.scope).run({
    input: { name: req.validatedQuery.name, document: JSON.stringify(design), user_id: req.auth_context.actor_id },
  })
  res.json(await designAnswer(req.scope, result.id, notes))
}
