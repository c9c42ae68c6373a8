import type { MedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import type { ChangesResponse } from "../../../../helpers/catalogue-api"
import { catalogueOf } from "../../../../modules/catalogue"
import type { ChangesQuery } from "../validators"

export async function GET(
  req: MedusaRequest<unknown, ChangesQuery>,
  res: MedusaResponse<ChangesResponse>,
): Promise<void> {
  res.set("Cache-Control", "no-store").json(await catalogueOf(req.scope).readChanges(req.validatedQuery.after))
}
