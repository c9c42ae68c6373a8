import type { MedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { beginLogin } from "../../../../providers/facebook-auth/begin-login"
import { readParams } from "../../../../providers/facebook-auth/params"
import { loginServices } from "./login-services"
import { wantsJson } from "./wants-json"

export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const location = await beginLogin(loginServices(req.scope), readParams(req))
  res.set("Cache-Control", "no-store")
  if (wantsJson(req)) res.json({ location })
  else res.redirect(location)
}

export const POST = GET
