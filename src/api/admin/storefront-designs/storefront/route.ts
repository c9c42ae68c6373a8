import type { AuthenticatedMedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import type { AdminStorefrontResponse } from "../../../../design/admin-api"
import { STOREFRONT_DESIGN_MODULE } from "../../../../modules/storefront-design"

export async function GET(
  req: AuthenticatedMedusaRequest,
  res: MedusaResponse<AdminStorefrontResponse>,
): Promise<void> {
  res.json({ storefront: await req.scope.resolve(STOREFRONT_DESIGN_MODULE).getStorefront() })
}
