import type { AuthenticatedMedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import type { AdminPreviewResponse } from "../../../../../design/admin-api"
import { PREVIEW_PARAM } from "../../../../../design/preview-protocol"
import { STOREFRONT_DESIGN_MODULE } from "../../../../../modules/storefront-design"
import { signPreviewToken } from "../../../../store/storefront-design/preview/token"
import type { PreviewDesignBody } from "../../validators"

export async function POST(
  req: AuthenticatedMedusaRequest<PreviewDesignBody>,
  res: MedusaResponse<AdminPreviewResponse>,
): Promise<void> {
  const designs = req.scope.resolve(STOREFRONT_DESIGN_MODULE)
  const { id } = await designs.retrieveStorefrontDesign(req.params.id, { select: ["id"] })
  if (req.validatedBody.version_id) await designs.retrieveVersionOf(id, req.validatedBody.version_id)

  const { token, expires_at } = signPreviewToken(req.scope, { design_id: id, ...req.validatedBody })
  const url = new URL((await designs.getStorefront()).url)
  url.searchParams.set(PREVIEW_PARAM, token)
  res.json({ preview: { token, url: url.href, expires_at } })
}
