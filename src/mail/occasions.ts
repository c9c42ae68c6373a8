import type { MedusaContainer } from "@medusajs/framework/types"
import { mailOf } from "../modules/mail"
import { configuredOptions } from "../modules/merchant-suite/configured"
import { enqueue } from "../queue/queue"

export const ORDER_MAIL_DUE = "order.mail.due"

/** Something that has happened to an order, with the id of the order, fulfillment or return. */
export type Occasion = `${"placed" | "packed" | "shipped" | "canceled" | "refunded" | "returning"}:${string}`

/** Asks for the mail about one occasion, or about all that happened before a time. */
export type OrderMailTask = { order_id: string; occasion?: Occasion; until?: string }

/** What one action was told. Without a value, the order's own `no_notification` counts. */
export type Choice = { no_notification?: boolean }

/** The task reads the order, and mails only what is true and has not been mailed. */
export async function announceOccasion(
  container: MedusaContainer,
  order_id: string,
  occasion: Occasion,
): Promise<void> {
  if (!configuredOptions().features.orderMail) return
  await enqueue<OrderMailTask>(container, ORDER_MAIL_DUE, [{ key: occasion, data: { order_id, occasion } }])
}

/** Medusa stores a shipment's `no_notification` nowhere, so a mail whose event was lost could not ask for it. */
export function saveChoice(container: MedusaContainer, occasion: Occasion, { no_notification }: Choice): Promise<void> {
  return mailOf(container).setValue(`choice:${occasion}`, { no_notification })
}

export function readChoice(container: MedusaContainer, occasion: Occasion): Promise<Choice | undefined> {
  return mailOf(container).getValue<Choice>(`choice:${occasion}`)
}
