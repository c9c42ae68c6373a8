import { randomUUID } from "node:crypto"
import type { MedusaContainer } from "@medusajs/framework/types"
import { distinct } from "../helpers/lists"
import { mailOf } from "../modules/mail"
import type { OutgoingMail } from "../modules/mail/types"
import { configuredOptions } from "../modules/merchant-suite/configured"
import { findMailOptions } from "../providers/mail/options"
import { queueKeys } from "../queue/queue"
import { sendMail } from "./send-mail"

/** A task's key is an address, so that one person's mails keep their order through an outage. */
export const MAIL_QUEUED = "mail.queued"

export function sendWaitingMailTo(container: MedusaContainer, addresses: string[]): Promise<void> {
  return queueKeys(container, MAIL_QUEUED, distinct(addresses))
}

/**
 * Stores a mail, to be sent as soon as the mail server takes it. The first call with a `key` decides: later ones add
 * nothing, also when the first had nobody to send it to.
 */
export async function queueMail(
  container: MedusaContainer,
  { to, template, letter }: Omit<OutgoingMail, "to"> & { to: string | string[] },
  key: string = randomUUID(),
): Promise<void> {
  const addresses = [to].flat()
  // Without that feature there is no worker for the task, and no page on which a waiting mail would show.
  if (!configuredOptions().features.accounts) {
    for (const address of addresses) await sendMail(container, { to: address, template, letter }, `${key} ${address}`)
    return
  }
  const mail = mailOf(container)
  const copies = addresses.map((to, index) => {
    return { id: index ? `${key}:${index}` : key, status: "waiting" as const, to, template, letter }
  })
  const [known] = await mail.listQueuedMails({ id: key }, { select: ["id"] })
  if (!known)
    await mail.addMails(copies.length ? copies : [{ id: key, status: "skipped", to: "", template, letter: null }])

  // A known mail lacks its task if the last caller died just here.
  const untried = { id: [key, ...copies.map(({ id }) => id)], status: "waiting" as const, error: null }
  const waiting = await mail.listQueuedMails(untried, { select: ["to"] })
  await sendWaitingMailTo(
    container,
    waiting.map(({ to }) => to),
  )
}

/** False while mail is only written to the outbox folder. */
export function mailLeavesShop(container: MedusaContainer): boolean {
  const options = findMailOptions(container)
  return !options || Boolean(options.smtpUrl)
}
