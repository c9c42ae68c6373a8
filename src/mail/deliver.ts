import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import { messageOf } from "../helpers/message-of"
import { mailOf } from "../modules/mail"
import type { StoredMail } from "../modules/mail/service"
import type { Letter } from "../modules/mail/types"
import { isRefusal } from "../providers/mail/refusals"
import { sendWaitingMailTo } from "./queue-mail"
import { sendMail } from "./send-mail"

/** The module has this generated method, although its interface does not name it. */
type Updates = { updateNotifications(change: { id: string; status: "failure" }): Promise<unknown> }

/** Medusa repeats only a notification that has failed, and one whose worker died would be pending for good. */
async function failInterrupted(container: MedusaContainer, idempotency_key: string): Promise<void> {
  const notifications = container.resolve(Modules.NOTIFICATION)
  const [last] = await notifications.listNotifications({ idempotency_key } as object)
  if (last?.status !== "pending") return
  await (notifications as unknown as Updates).updateNotifications({ id: last.id, status: "failure" })
}

async function deliver(container: MedusaContainer, { id, to, template, letter }: StoredMail): Promise<void> {
  const key = `merchant-suite:${id}`
  try {
    await failInterrupted(container, key)
    await sendMail(container, { to, template, letter: letter as Letter }, key)
  } catch (fault) {
    const error = messageOf(fault)
    await mailOf(container).updateQueuedMails({ id, error, ...(isRefusal(error) && { status: "refused" }) })
    if (isRefusal(error)) return
    throw fault
  }
  await mailOf(container).updateQueuedMails({ id, status: "sent", letter: null, error: null })
}

/** Sends what waits for one address, oldest first. It throws when a later try may do better. */
export async function deliverWaitingMail(container: MedusaContainer, to: string, signal: AbortSignal): Promise<void> {
  const order = { created_at: "ASC" as const }
  for (const mail of await mailOf(container).listQueuedMails({ status: "waiting", to }, { order })) {
    signal.throwIfAborted()
    await deliver(container, mail)
  }
}

/** For when the mail server is known to work again: the next try could be an hour away. */
export async function sendAllWaitingMail(container: MedusaContainer): Promise<void> {
  const waiting = await mailOf(container).listQueuedMails({ status: "waiting" }, { select: ["to"] })
  await sendWaitingMailTo(
    container,
    waiting.map(({ to }) => to),
  )
}
