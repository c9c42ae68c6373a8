import type { MedusaContainer, NotificationDTO } from "@medusajs/framework/types"
import { MedusaError, Modules } from "@medusajs/framework/utils"
import { messageOf } from "../helpers/message-of"
import type { OutgoingMail } from "../modules/mail/types"
import { readBrand } from "./brand"
import { compose } from "./compose"

/**
 * Sends a mail now, in the shop's look, or throws what the merchant should check. Nothing of the letter is stored, so
 * it may hold a secret link. A mail whose `key` has been sent is not sent again.
 */
export async function sendMail(
  container: MedusaContainer,
  { to, template, letter }: OutgoingMail,
  key?: string,
): Promise<NotificationDTO[]> {
  // `data` would be stored and listed in the admin API; `content` is not.
  const content = compose(await readBrand(container), letter)
  try {
    const notification = { to, template, channel: "email", content, idempotency_key: key }
    return await container.resolve(Modules.NOTIFICATION).createNotifications([notification])
  } catch (error) {
    // The notification module puts a line with its own id before the provider's advice.
    const advice = messageOf(error).replace(/^Failed to send notification .*\n/, "")
    throw new MedusaError(MedusaError.Types.UNEXPECTED_STATE, advice)
  }
}
