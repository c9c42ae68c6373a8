import type { MedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { MedusaError } from "@medusajs/framework/utils"
import { z } from "@medusajs/framework/zod"
import { WATCHED_DOCTYPES } from "../../../erpnext/setup/watched-doctypes"
import { receiveHint } from "./receive-hint"

const docname = z.string().regex(/^[^\0]{1,255}$/)
const webhookBody = z.looseObject({ doctype: docname, name: docname })

export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const body = webhookBody.safeParse(req.body).data
  if (!body) throw new MedusaError(MedusaError.Types.INVALID_DATA, 'The body needs "doctype" and "name" as text.')

  const watched = WATCHED_DOCTYPES.find(({ doctype }) => doctype === body.doctype)
  if (watched) {
    const item_code = docname.safeParse(body[watched.itemField ?? ""]).data
    const trashed = body.event === "on_trash" && watched.webhooks.includes("on_trash")
    await receiveHint(req.scope, { doctype: body.doctype, name: body.name, item_code }, trashed ? "trashed" : "saved")
  }
  res.json({ accepted: Boolean(watched) })
}
