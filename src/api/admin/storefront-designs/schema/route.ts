import type { AuthenticatedMedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { designJsonSchema } from "../../../../design/json-schema"

export async function GET(_req: AuthenticatedMedusaRequest, res: MedusaResponse): Promise<void> {
  res.json(designJsonSchema())
}
