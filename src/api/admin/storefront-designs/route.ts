import type { AuthenticatedMedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import type { AdminDesignListResponse } from "../../../design/admin-api"
import { presets } from "../../../design/presets/presets"
import { toDesign } from "../../../design/to-design"
import { STOREFRONT_DESIGN_MODULE } from "../../../modules/storefront-design"
import { createDesignWorkflow } from "../../../workflows/storefront-design/create-design"
import { designAnswer } from "./answer"
import { presentSummary, SUMMARY_FIELDS } from "./present"
import { acceptDesign } from "./read-body"
import type { CreateDesignBody, ListDesignsParams } from "./validators"

export async function GET(
  req: AuthenticatedMedusaRequest<unknown, ListDesignsParams>,
  res: MedusaResponse<AdminDesignListResponse>,
): Promise<void> {
  const { limit, offset, is_live } = req.validatedQuery
  const [designs, count] = await req.scope
    .resolve(STOREFRONT_DESIGN_MODULE)
    .listAndCountStorefrontDesigns(is_live === undefined ? {} : { is_live }, {
      select: SUMMARY_FIELDS,
      relations: ["schedule"],
      order: { is_live: "DESC", saved_at: "DESC", id: "DESC" },
      skip: offset,
      take: limit,
    })
  res.json({ storefront_designs: designs.map(presentSummary), count, offset, limit })
}

export async function POST(req: AuthenticatedMedusaRequest<CreateDesignBody>, res: MedusaResponse): Promise<void> {
  const { name, preset = "starter", document = presets.find(({ id }) => id === preset)?.document } = req.validatedBody
  const { design, notes } = acceptDesign(() => toDesign(document))
  const { result } = await createDesignWorkflow(req.scope).run({
    input: { name, document: JSON.stringify(design), user_id: req.auth_context.actor_id },
  })
  res.json(await designAnswer(req.scope, result.id, notes))
}
