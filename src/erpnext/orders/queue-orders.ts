import type { MedusaContainer } from "@medusajs/framework/types"
import { MedusaError, Modules } from "@medusajs/framework/utils"
import { findSampleOrders } from "../../carts/sample-orders"
import { enqueueAndWait } from "../../queue/queue"
import { READING, SENDING } from "../failures"
import { erpnextOf, linksOf } from "../resolve"
import { queueKeys, TASKS } from "../tasks"
import { voidKey } from "./export/book-each"

export type SkipReason = "draft" | "sample" | "before_connection"
type Placed = { status: string; created_at: string | Date; is_sample: boolean }

/** Why an order is not sent unless the merchant asks. */
export function skipReason(order: Placed, connectedAt: Date | null): SkipReason | null {
  if (order.status === "draft") return "draft"
  if (order.is_sample) return "sample"
  return !connectedAt || new Date(order.created_at) < connectedAt ? "before_connection" : null
}

export async function readPlaced(container: MedusaContainer, ids: string[]): Promise<(Placed & { id: string })[]> {
  const select = ["id", "status", "created_at", "metadata"]
  if (!ids.length) return []
  const orders = await container.resolve(Modules.ORDER).listOrders({ id: ids }, { select, take: ids.length })
  const samples = await findSampleOrders(container, orders)
  return orders.map(({ id, status, created_at }) => ({ id, status, created_at, is_sample: samples.has(id) }))
}

/** Queues those of the orders that belong in ERPNext. */
export async function queueOrders(container: MedusaContainer, ids: string[]): Promise<void> {
  const connectedAt = await erpnextOf(container).getConnectedAt()
  const wanted: string[] = []
  for (const order of connectedAt ? await readPlaced(container, ids) : [])
    if (!skipReason(order, connectedAt) || (await linksOf(container).findOrderLink(order.id))) wanted.push(order.id)
  await queueKeys(container, TASKS.SEND_ORDER, wanted)
}

/** Lets the connector make again what staff have cancelled of its documents. */
export async function allowRemaking(container: MedusaContainer, id: string): Promise<void> {
  const link = await linksOf(container).findOrderLink(id)
  for (const { name, docstatus } of link?.state?.documents ?? [])
    if (docstatus === 2 && !link?.handled.includes(voidKey(name)))
      await linksOf(container).markHandled(id, voidKey(name))
}

/** "Send to ERPNext". It also sends a sample order, or one from before the connection. */
export async function sendOrderNow(container: MedusaContainer, id: string): Promise<void> {
  const { NOT_FOUND, NOT_ALLOWED } = MedusaError.Types
  const [order] = await readPlaced(container, [id])
  if (!order) throw new MedusaError(NOT_FOUND, `There is no order ${id}.`)
  if (order.status === "draft")
    throw new MedusaError(NOT_ALLOWED, "Convert the draft to an order before sending it to ERPNext.")
  if (!(await erpnextOf(container).getConnectedAt()))
    throw new MedusaError(NOT_ALLOWED, "Run “Set up ERPNext” on the ERPNext page first.")
  // Only the merchant can have an order made again that was deleted in ERPNext.
  await linksOf(container).updateErpnextOrderLinks({
    selector: { id, sales_order: null },
    data: { submitted_at: null },
  })
  // Without a problem the button says "Refresh", which must not undo a cancellation.
  if ((await erpnextOf(container).listErpnextFailures({ kind: [SENDING, READING], key: id })).length)
    await allowRemaking(container, id)
  await enqueueAndWait(container, TASKS.SEND_ORDER, id)
}
