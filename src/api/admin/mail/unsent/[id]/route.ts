import type { AuthenticatedMedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { closeMail } from "../../../../../mail/deliver"
import { MAIL_QUEUED } from "../../../../../mail/queue-mail"
import { mailOf } from "../../../../../modules/mail"
import { enqueueAndWait } from "../../../../../queue/queue"
import type { RetryMailBody } from "../../validators"
import { findUnsent } from "../find"

/** Tries it now, to another address if one is given, and answers with the outcome. */
export async function POST(req: AuthenticatedMedusaRequest<RetryMailBody>, res: MedusaResponse): Promise<void> {
  const mail = mailOf(req.scope)
  const { id, ...stored } = await findUnsent(req.scope, req.params.id)
  const to = req.validatedBody.to ?? stored.to
  await mail.updateQueuedMails({ id, to, status: "waiting" })
  await enqueueAndWait(req.scope, MAIL_QUEUED, to)
  const { status, error } = await mail.retrieveQueuedMail(id)
  res.json({ mail: { id, to, status, error } })
}

export async function DELETE(req: AuthenticatedMedusaRequest, res: MedusaResponse): Promise<void> {
  const mail = await findUnsent(req.scope, req.params.id)
  await closeMail(req.scope, mail, "skipped")
  res.json({ id: mail.id, object: "mail", deleted: true })
}
