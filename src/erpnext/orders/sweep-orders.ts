import type { MedusaContainer } from "@medusajs/framework/types"
import { changedOrders } from "../../orders/changed-orders"
import { erpnextOf } from "../resolve"
import { queueOrders } from "./queue-orders"

const CURSOR = "cursor:shop orders"

/** Queues the orders that changed, or had a capture or a refund, up to `until`, in case their event was lost. */
export async function sweepOrders(container: MedusaContainer, until: Date): Promise<void> {
  const erpnext = erpnextOf(container)
  const connectedAt = await erpnext.getConnectedAt()
  const since = connectedAt && new Date((await erpnext.getValue<string>(CURSOR)) ?? connectedAt)
  if (!since || since >= until) return
  for await (const ids of changedOrders(container, since, until)) await queueOrders(container, ids)
  await erpnext.setValue(CURSOR, until)
}
