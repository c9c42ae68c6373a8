import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import { messageOf } from "../helpers/message-of"
import { mailOf } from "../modules/mail"
import type { StoredMail } from "../modules/mail/service"
import type { Letter } from "../modules/mail/types"
import { isRefusal } from "../providers/mail/refusals"
import { alertMerchant, withdrawAlerts } from "./alert-merchant"
import { sendWaitingMailTo } from "./queue-mail"
import { sendMail } from "./send-mail"
import { isForMerchant } from "./templates"

/** The module has this generated method, although its interface does not name it. */
type Updates = { updateNotifications(change: { id: string; status: "failure" }): Promise<unknown> }

/** Medusa repeats only a notification that has failed, and one whose worker died would be pending for good. */
async function failInterrupted(container: MedusaContainer, idempotency_key: string): Promise<void> {
  const notifications = container.resolve(Modules.NOTIFICATION)
  const [last] = await notifications.listNotifications({ idempotency_key } as object)
  if (last?.status !== "pending") return
  await (notifications as unknown as Updates).updateNotifications({ id: last.id, status: "failure" })
}

const alertKey = (id: string): string => `mail:${id}`

/** An alert about the merchant's own mail would be refused in its turn. */
async function refuse(
  container: MedusaContainer,
  { id, to, template, letter }: StoredMail,
  error: string,
): Promise<void> {
  const message = `The mail “${letter?.subject}” to ${to} was not sent.\n${error}`
  if (!isForMerchant(template)) await alertMerchant(container, { key: alertKey(id), message, path: "/settings/mail" })
  await mailOf(container).updateQueuedMails({ id, error, status: "refused" })
}

/** Drops the letter of a mail that was sent or discarded. */
export async function closeMail(
  container: MedusaContainer,
  { id, error }: StoredMail,
  status: "sent" | "skipped",
): Promise<void> {
  await mailOf(container).updateQueuedMails({ id, status, letter: null, error: null })
  if (error) await withdrawAlerts(container, [alertKey(id)])
}

async function deliver(container: MedusaContainer, mail: StoredMail): Promise<void> {
  const { id, to, template, letter } = mail
  const key = `merchant-suite:${id}`
  try {
    await failInterrupted(container, key)
    await sendMail(container, { to, template, letter: letter as Letter }, key)
  } catch (fault) {
    const error = messageOf(fault)
    if (isRefusal(error)) return refuse(container, mail, error)
    await mailOf(container).updateQueuedMails({ id, error })
    throw fault
  }
  await closeMail(container, mail, "sent")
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
