import type { AuthenticatedMedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import type { AdminVersionListResponse } from "../../../../../design/admin-api"
import { STOREFRONT_DESIGN_MODULE } from "../../../../../modules/storefront-design"
import { presentVersion, VERSION_FIELDS } from "../../present"
import type { PageParams } from "../../validators"

export async function GET(
  req: AuthenticatedMedusaRequest<unknown, PageParams>,
  res: MedusaResponse<AdminVersionListResponse>,
): Promise<void> {
  const { limit, offset } = req.validatedQuery
  const designs = req.scope.resolve(STOREFRONT_DESIGN_MODULE)
  const { id } = await designs.retrieveStorefrontDesign(req.params.id, { select: ["id"] })
  const [versions, count] = await designs.listAndCountStorefrontDesignVersions(
    { design_id: id },
    { select: VERSION_FIELDS, order: { number: "DESC" }, skip: offset, take: limit },
  )
  res.json({ versions: versions.map(presentVersion), count, offset, limit })
}
