import type { MedusaContainer } from "@medusajs/framework/types"
import { MedusaError, Modules, OrderChangeStatus } from "@medusajs/framework/utils"
import { z } from "@medusajs/framework/zod"
import { distinct } from "../helpers/lists"
import { NOTE_LENGTH } from "../helpers/order-status"
import { readOrderStatus } from "./read-order-status"

const note = z
  .string()
  .max(NOTE_LENGTH)
  .transform((text) => text.replaceAll("\0", "").toWellFormed().trim() || undefined)
  .nullish()

const item = z.object({
  id: z.string(),
  quantity: z.int().min(1),
  reason_id: z.string().regex(/^\w*$/).nullish(),
  note,
})

/** All that a shopper decides about a return. */
export const returnRequest = z.object({ items: z.array(item).min(1).max(500), note })

export type ReturnRequest = z.output<typeof returnRequest>
export type ReturnItem = { id: string; quantity: number; reason_id?: string; note?: string }

export const returnLockKey = (orderId: string): string => `order-return:${orderId}`

function refuse(message: string): never {
  throw new MedusaError(MedusaError.Types.NOT_ALLOWED, message)
}

async function checkReasons(container: MedusaContainer, id: string[]): Promise<void> {
  if (!id.length) return
  const relations = ["return_reason_children"]
  const reasons = await container.resolve(Modules.ORDER).listReturnReasons({ id }, { relations })
  const usable = reasons.filter((reason) => !reason.return_reason_children?.length)
  if (usable.length < id.length) refuse("That reason for a return is not offered. Reload the page and choose another.")
}

/** Gives the items as Medusa stores them. Its refusals are written for the shopper. */
export async function checkReturn(
  container: MedusaContainer,
  orderId: string,
  request: ReturnRequest,
): Promise<ReturnItem[]> {
  const order = await readOrderStatus(container, orderId)
  if (!order) throw new MedusaError(MedusaError.Types.NOT_FOUND, "There is no such order.")
  if (order.canceled_at) refuse("This order is cancelled, so there is nothing to return.")
  if (new Set(request.items.map(({ id }) => id)).size < request.items.length) refuse("Name each item only once.")

  for (const { id, quantity } of request.items) {
    const units = order.returnable.find((each) => each.id === id)
    if (!units) refuse("An item has not been shipped, or is in a return already. Reload the page and choose again.")
    if (quantity > units.quantity) refuse(`You can return at most ${units.quantity} of “${units.title}”.`)
  }
  await checkReasons(container, distinct(request.items.map(({ reason_id }) => reason_id)))

  const status = [OrderChangeStatus.PENDING, OrderChangeStatus.REQUESTED]
  const [change] = await container.resolve(Modules.ORDER).listOrderChanges({ order_id: orderId, status }, { take: 1 })
  if (change) refuse("The shop is changing this order right now. Try again later, or contact the shop.")

  // A return has no note of its own in Medusa. Its admin shows each item's.
  return request.items.map(({ id, quantity, reason_id, note }) => ({
    id,
    quantity,
    reason_id: reason_id || undefined,
    note: note ?? request.note ?? undefined,
  }))
}
