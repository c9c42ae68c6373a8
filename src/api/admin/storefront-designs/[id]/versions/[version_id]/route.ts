import type { AuthenticatedMedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import type { AdminVersionResponse } from "../../../../../../design/admin-api"
import { STOREFRONT_DESIGN_MODULE } from "../../../../../../modules/storefront-design"
import { presentVersion } from "../../../present"

export async function GET(req: AuthenticatedMedusaRequest, res: MedusaResponse<AdminVersionResponse>): Promise<void> {
  const designs = req.scope.resolve(STOREFRONT_DESIGN_MODULE)
  const version = await designs.retrieveVersionOf(req.params.id, req.params.version_id)
  const [previous] = await designs.listStorefrontDesignVersions({
    design_id: req.params.id,
    number: version.number - 1,
  })
  res.json({
    version: { ...presentVersion(version), document: JSON.parse(version.document) },
    previous_document: previous ? JSON.parse(previous.document) : null,
  })
}
