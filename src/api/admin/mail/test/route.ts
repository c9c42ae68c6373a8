import type { AuthenticatedMedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { MedusaError, Modules } from "@medusajs/framework/utils"
import { sendAllWaitingMail } from "../../../../mail/deliver"
import { sendMail } from "../../../../mail/send-mail"

const letter = { subject: "Test mail", paragraphs: ["Your shop can send mail."] }

/** Sends a mail to the signed-in admin, and to nobody else. */
export async function POST(req: AuthenticatedMedusaRequest, res: MedusaResponse): Promise<void> {
  const { email: to } = await req.scope.resolve(Modules.USER).retrieveUser(req.auth_context.actor_id)
  await sendMail(req.scope, { to, template: "test", letter }).catch((error: Error) => {
    throw new MedusaError(MedusaError.Types.NOT_ALLOWED, error.message)
  })
  await sendAllWaitingMail(req.scope)
  res.json({ to })
}
