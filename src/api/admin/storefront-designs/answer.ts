import type { MedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import type { MedusaContainer } from "@medusajs/framework/types"
import { MedusaError } from "@medusajs/framework/utils"
import type { AdminDesignResponse } from "../../../design/admin-api"
import { checkDesign } from "../../../design/check/check-design"
import { type Design, isJsonObject, type Problem } from "../../../design/types"
import { STOREFRONT_DESIGN_MODULE } from "../../../modules/storefront-design"
import { presentSummary, SUMMARY_FIELDS } from "./present"

/** A megabyte of unknown fields would otherwise be answered with many megabytes of warnings. */
const MAX_PROBLEMS = 200

export async function designAnswer(
  scope: MedusaContainer,
  id: string,
  notes: Problem[] = [],
): Promise<AdminDesignResponse> {
  const design = await scope
    .resolve(STOREFRONT_DESIGN_MODULE)
    .retrieveStorefrontDesign(id, { select: [...SUMMARY_FIELDS, "document"], relations: ["schedule"] })
  const document: Design = JSON.parse(design.document)
  const { errors, warnings } = checkDesign(document)
  return {
    storefront_design: { ...presentSummary(design), document },
    errors: errors.slice(0, MAX_PROBLEMS),
    warnings: [...notes, ...warnings].slice(0, MAX_PROBLEMS),
  }
}

/**
 * Answers the design in the route's `id` once `change` is done. A stale revision is answered here, with the
 * current design, because Medusa's error handler replaces the message of every 409.
 */
export async function answerChange(
  req: MedusaRequest,
  res: MedusaResponse,
  change: Promise<unknown>,
  notes: Problem[] = [],
): Promise<void> {
  try {
    await change
  } catch (error) {
    if (!isJsonObject(error) || error.type !== MedusaError.Types.CONFLICT) throw error
    const { storefront_design } = await designAnswer(req.scope, req.params.id)
    res.status(409).json({ type: error.type, message: error.message, storefront_design })
    return
  }
  res.json(await designAnswer(req.scope, req.params.id, notes))
}
