import type { MedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { liveAnswer } from "./live-answer"

export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const { body, etag } = await liveAnswer(req.scope)
  res.set({ ETag: etag, "Cache-Control": "no-cache" })
  // Express never answers 304 to fetch(), which sends "Cache-Control: no-cache" with every If-None-Match.
  if (req.get("if-none-match")?.includes(etag)) res.status(304).end()
  else res.type("json").send(body)
}
