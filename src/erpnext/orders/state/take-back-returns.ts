import type { MedusaContainer, OrderChangeActionDTO } from "@medusajs/framework/types"
import { ChangeActionType, Modules, ReturnStatus } from "@medusajs/framework/utils"
import { createWorkflow, transform } from "@medusajs/framework/workflows-sdk"
import { z } from "@medusajs/framework/zod"
import { updateReturnItemsStep, updateReturnsStep } from "@medusajs/medusa/core-flows"
import { dequal } from "dequal"
import { decimal, listOf } from "../../../orders/fields"
import { readRows } from "../../read-rows"
import { sum } from "../plan/money"
import type { OpenReturn } from "./take-back-plan"

const { RECEIVE_RETURN_ITEM: GOOD, RECEIVE_DAMAGED_RETURN_ITEM: DAMAGED } = ChangeActionType
const { REQUESTED, PARTIALLY_RECEIVED, RECEIVED } = ReturnStatus

const counts = { quantity: decimal, received_quantity: decimal, damaged_quantity: decimal }
const storedReturn = z.object({
  id: z.string(),
  status: z.enum(ReturnStatus),
  canceled_at: z.unknown().optional(),
  items: listOf(z.object({ id: z.string(), item_id: z.string(), ...counts })),
})
type StoredReturn = z.output<typeof storedReturn>

type Recount = { id: string; status: ReturnStatus; received_at: Date | null; items: StoredReturn["items"] }

const correctReturnWorkflow = createWorkflow("correct-return", (input: Recount) => {
  updateReturnItemsStep(input.items)
  updateReturnsStep(transform(input, ({ items, ...head }) => [head]))
})

async function recount(
  container: MedusaContainer,
  stored: StoredReturn,
  actions: OrderChangeActionDTO[],
): Promise<OpenReturn> {
  const items = stored.items.map((item) => {
    const own = actions.filter((each) => each.return_id === stored.id && each.details?.reference_id === item.item_id)
    const [good, damaged] = [GOOD, DAMAGED].map((kind) =>
      sum(own.filter(({ action }) => action === kind).map(({ details }) => decimal.parse(details?.quantity))),
    )
    return { ...item, received_quantity: good + damaged, damaged_quantity: damaged }
  })
  const waiting = new Map(items.map((item) => [item.item_id, item.quantity - item.received_quantity]))
  const isBegun = items.some((item) => item.received_quantity > 0)
  const status = sum([...waiting.values()]) <= 0 ? RECEIVED : isBegun ? PARTIALLY_RECEIVED : REQUESTED
  if (status !== stored.status || !dequal(items, stored.items)) {
    const input = { id: stored.id, status, received_at: status === RECEIVED ? new Date() : null, items }
    await correctReturnWorkflow(container).run({ input })
  }
  return { id: stored.id, waiting }
}

/**
 * What each of the order's returns still waits for, oldest first, going by the confirmed changes. It corrects the
 * returns' own counts: Medusa writes them beside the change, which a crash can part, and forgets an earlier receipt.
 */
export async function recountReturns(container: MedusaContainer, order_id: string): Promise<OpenReturn[]> {
  const fields = ["id", "status", "canceled_at", "items.*"]
  const returns = listOf(storedReturn).parse(await readRows(container, "return", fields, ["order_id", [order_id]]))
  const changes = await container
    .resolve(Modules.ORDER)
    .listOrderChanges({ order_id, status: ["confirmed"] }, { relations: ["actions"] })
  const actions = changes.flatMap(({ actions, return_id }) => actions.map((action) => ({ ...action, return_id })))
  const standing = returns.filter(
    (each) => !each.canceled_at && [REQUESTED, PARTIALLY_RECEIVED, RECEIVED].includes(each.status),
  )
  const open: OpenReturn[] = []
  for (const each of standing.sort((a, b) => a.id.localeCompare(b.id)))
    open.push(await recount(container, each, actions))
  return open
}
