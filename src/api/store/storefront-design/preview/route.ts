import type { MedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { MedusaError } from "@medusajs/framework/utils"
import { compileClasses } from "../../../../design/classes/compile-classes"
import { PREVIEW_TOKEN_HEADER } from "../../../../design/preview-protocol"
import type { PreviewDesignResponse } from "../../../../design/store-api"
import type { Design } from "../../../../design/types"
import { STOREFRONT_DESIGN_MODULE } from "../../../../modules/storefront-design"
import { verifyPreviewToken } from "./token"

export async function GET(req: MedusaRequest, res: MedusaResponse<PreviewDesignResponse>): Promise<void> {
  res.set({ "Cache-Control": "no-store", "X-Robots-Tag": "noindex" })
  const { design_id, version_id, editor_origin, expires_at } = verifyPreviewToken(
    req.scope,
    req.get(PREVIEW_TOKEN_HEADER) ?? "",
  )

  const designs = req.scope.resolve(STOREFRONT_DESIGN_MODULE)
  const [draft] = await designs.listStorefrontDesigns({ id: design_id })
  if (!draft) throw new MedusaError(MedusaError.Types.UNAUTHORIZED, "This design has been deleted. Ask for a new link.")
  const version = version_id ? await designs.retrieveVersionOf(design_id, version_id) : undefined

  const design: Design = JSON.parse((version ?? draft).document)
  const css = version?.css ?? (await compileClasses(design, __filename))
  const { name, revision } = draft
  res.json({ design, css, name, revision, expires_at, editor_origins: editor_origin ? [editor_origin] : [] })
}
