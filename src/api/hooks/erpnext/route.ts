import type { MedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { MedusaError } from "@medusajs/framework/utils"
import { z } from "@medusajs/framework/zod"
import { WATCHED_DOCTYPES } from "../../../erpnext/registries/watched-doctypes"
import { receiveErpnextHintWorkflow } from "../../../workflows/erpnext/receive-hint"

const docname = z.string().regex(/^[^\0]{1,255}$/)
const webhookBody = z.looseObject({ doctype: docname, name: docname })

export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const body = webhookBody.safeParse(req.body).data
  if (!body) throw new MedusaError(MedusaError.Types.INVALID_DATA, 'The body needs "doctype" and "name" as text.')

  const watched = WATCHED_DOCTYPES.find(({ doctype }) => doctype === body.doctype)
  if (watched) {
    const fields = (watched.fields ?? []).filter((field) => docname.safeParse(body[field]).success)
    const trashed = body.event === "on_trash" && watched.webhooks.includes("on_trash")
    await receiveErpnextHintWorkflow(req.scope).run({
      input: {
        doctype: body.doctype,
        name: body.name,
        action: trashed ? "trashed" : "saved",
        data: Object.fromEntries(fields.map((field) => [field, body[field]])),
      },
    })
  }
  res.json({ accepted: Boolean(watched) })
}
