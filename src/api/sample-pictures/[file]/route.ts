import type { MedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { MedusaError } from "@medusajs/framework/utils"
import { readPicture } from "../../../onboarding/samples/read-picture"

export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const picture = readPicture(req.params.file)
  if (!picture) throw new MedusaError(MedusaError.Types.NOT_FOUND, "There is no sample picture with this name.")
  res.type("jpeg").set("Cache-Control", "public, max-age=604800").send(picture)
}
