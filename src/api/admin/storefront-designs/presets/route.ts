import type { AuthenticatedMedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import type { AdminPresetListResponse } from "../../../../design/admin-api"
import { presets } from "../../../../design/presets/presets"

export async function GET(
  _req: AuthenticatedMedusaRequest,
  res: MedusaResponse<AdminPresetListResponse>,
): Promise<void> {
  res.json({ presets })
}
