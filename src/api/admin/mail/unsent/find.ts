import type { MedusaContainer } from "@medusajs/framework/types"
import { MedusaError } from "@medusajs/framework/utils"
import { mailOf } from "../../../../modules/mail"
import type { StoredMail } from "../../../../modules/mail/service"

export const UNSENT = { status: ["waiting", "refused"] satisfies StoredMail["status"][] }

export async function findUnsent(container: MedusaContainer, id: string): Promise<StoredMail> {
  const [mail] = await mailOf(container).listQueuedMails({ id, ...UNSENT })
  if (mail) return mail
  throw new MedusaError(MedusaError.Types.NOT_FOUND, "This mail has been sent or discarded in the meantime.")
}
