import type { MedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { MedusaError } from "@medusajs/framework/utils"

/** Takes base64 JPEGs by name: Medusa's builds copy no assets out of src, but they do emit imported JSON. */
export function servePictures(pictures: Record<string, string>): (req: MedusaRequest, res: MedusaResponse) => void {
  return ({ params: { file } }, res) => {
    if (!Object.hasOwn(pictures, file)) {
      throw new MedusaError(MedusaError.Types.NOT_FOUND, "There is no sample picture with this name.")
    }
    res.type("jpeg").set("Cache-Control", "public, max-age=604800").send(Buffer.from(pictures[file], "base64"))
  }
}
