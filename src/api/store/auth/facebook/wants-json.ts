import type { MedusaRequest } from "@medusajs/framework/http"
import { readParams } from "../../../../providers/facebook-auth/params"

export function wantsJson(req: MedusaRequest): boolean {
  return readParams(req).format === "json" || Boolean(req.headers.accept?.includes("application/json"))
}
