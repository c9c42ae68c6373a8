import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import { findSampleOrders } from "../carts/sample-orders"
import { type OrderMailTask, readChoice } from "../mail/occasions"
import { queueMail } from "../mail/queue-mail"
import { isSwitchedOn, merchantEmails } from "../mail/settings"
import { isForMerchant } from "../mail/templates"
import { mailOf } from "../modules/mail"
import { planMails, type PlannedMail } from "./plan"
import { type MailedOrder, readMailedOrder } from "./read-order"

async function getsMail(container: MedusaContainer, id: string): Promise<boolean> {
  const select = ["id", "created_at", "metadata"]
  const [order] = await container.resolve(Modules.ORDER).listOrders({ id }, { select })
  if (!order || new Date(order.created_at) < (await mailOf(container).getOrderMailSince())) return false
  return !(await findSampleOrders(container, [order])).has(id)
}

/** An action's own `no_notification` goes before the order's, as the switch in Medusa's admin suggests. */
async function isSilenced(container: MedusaContainer, order: MailedOrder, mail: PlannedMail): Promise<boolean> {
  const choices = await Promise.all(mail.occasions.map((occasion) => readChoice(container, occasion)))
  return choices.find(Boolean)?.no_notification ?? mail.no_notification ?? order.no_notification ?? false
}

async function recipientsOf(container: MedusaContainer, order: MailedOrder, mail: PlannedMail): Promise<string[]> {
  if (!(await isSwitchedOn(container, mail.template))) return []
  if (isForMerchant(mail.template)) return merchantEmails(container)
  return order.email && !(await isSilenced(container, order, mail)) ? [order.email] : []
}

/**
 * Queues the mails that the task asks for. It leaves the others alone: their workflow may still be undone, and their
 * `no_notification` may not have been heard yet.
 */
export async function mailOrder(
  container: MedusaContainer,
  { order_id, occasion, until }: OrderMailTask,
): Promise<void> {
  const order = (await getsMail(container, order_id)) && (await readMailedOrder(container, order_id))
  if (!order) return
  for (const mail of planMails(order)) {
    const { template, about, occasions, at, letter } = mail
    const isAskedFor = occasion ? occasions.includes(occasion) : at && until && at < until
    if (!isAskedFor) continue
    await queueMail(
      container,
      { to: await recipientsOf(container, order, mail), template, letter },
      `${template}:${about}`,
    )
  }
}
