import type { AuthenticatedMedusaRequest } from "@medusajs/framework/http"
import { MedusaError, Modules } from "@medusajs/framework/utils"
import { sendAllWaitingMail } from "../../../mail/deliver"
import { sendMail } from "../../../mail/send-mail"
import type { Letter } from "../../../modules/mail/types"

/** Sends a test mail to the signed-in admin, and to nobody else. Gives their address. */
export async function mailToAdmin(
  { scope, auth_context }: AuthenticatedMedusaRequest,
  letter: Letter,
): Promise<string> {
  const { email: to } = await scope.resolve(Modules.USER).retrieveUser(auth_context.actor_id)
  await sendMail(scope, { to, template: "test", letter }).catch((error: Error) => {
    throw new MedusaError(MedusaError.Types.NOT_ALLOWED, error.message)
  })
  await sendAllWaitingMail(scope)
  return to
}
