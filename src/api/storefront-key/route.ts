import type { MedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { MedusaError } from "@medusajs/framework/utils"
import { readKeys } from "../../onboarding/store/read-keys"

export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const [key] = await readKeys(req.scope)
  res.set("Cache-Control", "no-store")
  if (!key) {
    throw new MedusaError(
      MedusaError.Types.NOT_FOUND,
      "This store has no publishable API key. Open the Setup guide in the admin to create one.",
    )
  }
  res.json({ publishable_key: key.token })
}
