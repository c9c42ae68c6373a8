import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import {
  beginReceiveReturnWorkflow,
  confirmReturnReceiveWorkflow,
  dismissItemReturnRequestWorkflow,
  receiveItemReturnRequestWorkflow,
} from "@medusajs/medusa/core-flows"
import { roundAmountsDue } from "../../../carts/rounding/round-amounts-due"
import { roundOrderChange } from "../../../carts/rounding/round-order-change"
import { distinct } from "../../../helpers/lists"
import { configuredOptions } from "../../../modules/merchant-suite/configured"
import { splitByLocation } from "../../../orders/return-location"
import { MADE_IN_ERPNEXT } from "../books/by-hand"
import { sum } from "../plan/money"
import type { Receipt, Received } from "./take-back-plan"

type Shelving = { order_id: string; isDamaged: (item: Received) => boolean }

const byLine = (items: Received[]): { id: string; quantity: number }[] =>
  [...Map.groupBy(items, (item) => item.line_id)].map(([id, some]) => ({
    id,
    quantity: sum(some.map(({ units }) => units)),
  }))

const noteOn = (items: Received[]): string =>
  `Returned in ERPNext: ${distinct(items.map((item) => item.document)).join(", ")}`

/** The same steps as "Receive items" in the admin. */
async function receive(
  container: MedusaContainer,
  { order_id, isDamaged }: Shelving,
  return_id: string,
  all: Received[],
): Promise<void> {
  const orders = container.resolve(Modules.ORDER)
  // Medusa receives only at a location, and a return that a shopper or the merchant made may have none.
  if (!(await orders.retrieveReturn(return_id)).location_id) {
    const [{ location_id }] = await splitByLocation(container, order_id, byLine(all))
    // The form of this call that takes an id fails in Medusa 2.23.
    await orders.updateReturns([{ selector: { id: return_id }, data: { location_id } }])
  }
  const { result: change } = await beginReceiveReturnWorkflow(container).run({
    input: { return_id, created_by: MADE_IN_ERPNEXT, internal_note: noteOn(all) },
  })
  const rounds = configuredOptions().features.checkoutRules
  let unround: (() => Promise<void>) | undefined
  try {
    const [good, damaged] = [false, true].map((kind) => byLine(all.filter((item) => isDamaged(item) === kind)))
    if (good.length) await receiveItemReturnRequestWorkflow(container).run({ input: { return_id, items: good } })
    if (damaged.length) await dismissItemReturnRequestWorkflow(container).run({ input: { return_id, items: damaged } })
    if (rounds) unround = await roundOrderChange(container, change)
    await confirmReturnReceiveWorkflow(container).run({ input: { return_id } })
  } catch (error) {
    // While a change is open, the merchant can make no other.
    await unround?.()
    await orders.deleteOrderChanges([change.id])
    throw error
  }
  if (rounds) await roundAmountsDue(container, order_id)
}

export async function applyReceipt(
  container: MedusaContainer,
  shelving: Shelving,
  { return_id, items }: Receipt,
): Promise<void> {
  if (return_id) return receive(container, shelving, return_id, items)
  for (const planned of await splitByLocation(container, shelving.order_id, byLine(items))) {
    const own = items.filter(({ line_id }) => planned.items.some(({ id }) => id === line_id))
    // No event says that it was requested, so nobody is asked by mail to send goods that have arrived.
    const { id } = await container.resolve(Modules.ORDER).createReturn({
      ...planned,
      items: planned.items.map((item) => ({ ...item, note: noteOn(own) })),
      requested_at: new Date(),
      no_notification: true,
      created_by: MADE_IN_ERPNEXT,
    })
    await receive(container, shelving, id, own)
  }
}
