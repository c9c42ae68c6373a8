import { hash } from "node:crypto"
import type { MedusaContainer } from "@medusajs/framework/types"
import { mailOf } from "../modules/mail"
import type { Letter } from "../modules/mail/types"
import { queueOf } from "../queue/queue"
import type { Alert } from "./alert-merchant"
import { mailLinks } from "./links"
import { queueMail } from "./queue-mail"
import { isSwitchedOn, merchantEmails } from "./settings"

export const DIGEST_DUE = "merchant.alert_digest.due"

const GATHER_MS = 60_000
const PAUSE_MS = 60 * 60_000
const LAST_DIGEST = "last_digest_at"
const MOST_SHOWN = 20
const template = "merchant-problems"

export function problemsLetter(problems: Omit<Alert, "key">[], adminUrl: string): Letter {
  const { length } = problems
  const rest = length - MOST_SHOWN
  return {
    subject: length === 1 ? "A problem needs you" : `${length} problems need you`,
    paragraphs: [`The shop cannot put ${length === 1 ? "this" : "these"} right by itself.`],
    sections: problems
      .slice(0, MOST_SHOWN)
      .map(({ message, path }) => ({ lines: [message], link: { label: "Open in the admin", url: adminUrl + path } })),
    note: `${rest > 0 ? `And ${rest} more, which the admin shows. ` : ""}Each problem is mailed once, and such a mail comes at most once an hour.`,
  }
}

async function nextDigestAt(container: MedusaContainer): Promise<number> {
  return ((await mailOf(container).getValue<number>(LAST_DIGEST)) ?? 0) + PAUSE_MS
}

/** Keeps the new alerts for the next digest. One that is due already stays as it is. */
export async function gatherAlerts(container: MedusaContainer, alerts: Alert[]): Promise<void> {
  await mailOf(container).addAlerts(alerts.map(({ key, message, path }) => ({ id: key, message, path })))
  const dueAt = new Date(Math.max(Date.now() + GATHER_MS, await nextDigestAt(container)))
  await queueOf(container).store.postpone(DIGEST_DUE, [{ key: "all" }], dueAt)
}

export async function mailDigest(container: MedusaContainer): Promise<void> {
  const mail = mailOf(container)
  const alerts = await mail.listMerchantAlerts({ mailed_at: null }, { order: { created_at: "ASC", id: "ASC" } })
  if (!alerts.length) return
  const to = (await isSwitchedOn(container, template)) ? await merchantEmails(container) : []
  const letter = problemsLetter(alerts, mailLinks(container).adminUrl)
  const key = hash("sha256", JSON.stringify(alerts.map(({ id, created_at }) => [id, created_at])))
  await mail.setValue(LAST_DIGEST, Date.now())
  await queueMail(container, { to, template, letter }, `${template}:${key}`)
  await mail.updateMerchantAlerts({ selector: { id: alerts.map(({ id }) => id) }, data: { mailed_at: new Date() } })
}
