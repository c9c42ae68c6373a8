import type { MedusaContainer } from "@medusajs/framework/types"
import { distinct } from "../helpers/lists"
import { ORDER_MAIL_DUE, type OrderMailTask } from "../mail/occasions"
import { mailOf } from "../modules/mail"
import { changedOrders } from "../orders/changed-orders"
import { enqueue } from "../queue/queue"

const CURSOR = "orders_swept_until"
/** A shipment's own time can be a little later than that of its order's change. */
const SLACK_MS = 30_000

/** Finds the mail whose event was lost. It reads only what has changed since it last ran. */
export async function sweepOrderMail(container: MedusaContainer, until: Date): Promise<void> {
  const mail = mailOf(container)
  const sweptUntil = new Date((await mail.getValue<string>(CURSOR)) ?? 0)
  const since = new Date(Math.max(sweptUntil.getTime(), (await mail.getOrderMailSince()).getTime()))
  if (since >= until) return
  const before = new Date(until.getTime() + SLACK_MS).toISOString()
  for await (const ids of changedOrders(container, since, until)) {
    const tasks = distinct(ids).map((order_id) => ({ key: order_id, data: { order_id, until: before } }))
    await enqueue<OrderMailTask>(container, ORDER_MAIL_DUE, tasks)
  }
  await mail.setValue(CURSOR, until)
}
