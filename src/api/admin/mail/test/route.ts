import type { AuthenticatedMedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { MedusaError, Modules } from "@medusajs/framework/utils"
import { sendMailWorkflow } from "../../../../workflows/mail/send-mail"

const letter = { subject: "Test mail", paragraphs: ["Your shop can send mail."] }

/** Sends a mail to the signed-in admin, and to nobody else. */
export async function POST(req: AuthenticatedMedusaRequest, res: MedusaResponse): Promise<void> {
  const { email: to } = await req.scope.resolve(Modules.USER).retrieveUser(req.auth_context.actor_id)
  await sendMailWorkflow(req.scope)
    .run({ input: { to, template: "test", letter } })
    .catch((error: Error) => {
      // The notification module puts a line with its own id before the provider's advice.
      throw new MedusaError(MedusaError.Types.NOT_ALLOWED, error.message.split("\n").at(-1) ?? error.message)
    })
  res.json({ to })
}
