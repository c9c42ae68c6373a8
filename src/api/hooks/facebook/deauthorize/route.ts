import type { MedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { deauthorizeFacebookWorkflow } from "../../../../workflows/facebook/deauthorize-facebook"
import { readMetaRequest } from "../meta-request"

export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  await deauthorizeFacebookWorkflow(req.scope).run({ input: readMetaRequest(req) })
  res.json({ success: true })
}
