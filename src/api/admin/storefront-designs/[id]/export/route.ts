import type { AuthenticatedMedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { writeDesign } from "../../../../../design/file/write-design"
import { STOREFRONT_DESIGN_MODULE } from "../../../../../modules/storefront-design"
import { designFileName } from "../../../../../design/file/file-name"

export async function GET(req: AuthenticatedMedusaRequest, res: MedusaResponse): Promise<void> {
  const { name, document } = await req.scope.resolve(STOREFRONT_DESIGN_MODULE).retrieveStorefrontDesign(req.params.id)
  res.attachment(designFileName(name)).send(writeDesign(JSON.parse(document)))
}
