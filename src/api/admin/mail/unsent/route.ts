import type { AuthenticatedMedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { mailOf } from "../../../../modules/mail"
import type { UnsentMailList } from "../types"
import type { UnsentQuery } from "../validators"
import { UNSENT } from "./find"

export async function GET(
  req: AuthenticatedMedusaRequest<unknown, UnsentQuery>,
  res: MedusaResponse<UnsentMailList>,
): Promise<void> {
  const { offset, limit } = req.validatedQuery
  const page = { skip: offset, take: limit, order: { created_at: "DESC" as const } }
  const [rows, count] = await mailOf(req.scope).listAndCountQueuedMails(UNSENT, page)
  const mails = rows.map(({ id, to, template, letter, status, error, created_at }) => {
    return { id, to, template, subject: String(letter?.subject), status, error, created_at }
  })
  res.json({ mails, count, offset, limit })
}
