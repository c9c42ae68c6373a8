import type { MedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { MedusaError } from "@medusajs/framework/utils"
import { dismissNotices } from "../../../../../../carts/promotions/notices"

export async function DELETE({ scope, params }: MedusaRequest, res: MedusaResponse): Promise<void> {
  // The cache reads a star in a key as "any".
  if (!/^[\w-]+$/.test(params.id)) throw new MedusaError(MedusaError.Types.NOT_FOUND, "This cart was not found.")
  await dismissNotices(scope, params.id)
  res.json({ notices: [] })
}
