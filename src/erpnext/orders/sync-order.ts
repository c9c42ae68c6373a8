import type { MedusaContainer } from "@medusajs/framework/types"
import { isErpnextError } from "../client/error"
import { clearFailures, recordFailure } from "../failures"
import { withLock } from "../locks"
import { refreshStockOfOrder } from "../stock/refresh-stock"
import { noteChanges } from "./export/note-changes"
import { sendPayments } from "./export/send-payments"
import { cancelSalesOrder, sendSalesOrder } from "./export/send-sales-order"
import { aboutOrder, mayPass, nextStep, SENDING } from "./problems"
import { readOrder, type ShopOrder } from "./read-order"
import { linksOf, openSync, type Sync } from "./resolve"
import { pullOrder } from "./state/pull-order"
import type { OrderLink } from "../../modules/erpnext-order/service"

async function push(sync: Sync, order: ShopOrder, link: OrderLink, readAt: Date): Promise<void> {
  if (order.status === "canceled") return cancelSalesOrder(sync, order.id)
  const salesOrder = await sendSalesOrder(sync, order, link)
  if (!salesOrder) return
  // The time of reading, so that an edit made during the export still counts as not sent.
  const sent = { id: order.id, sales_order: salesOrder.name, submitted_at: link.submitted_at ?? readAt }
  await linksOf(sync.container).updateErpnextOrderLinks(sent)
  await sendPayments(sync, order, link, salesOrder.name)
}

async function sendAndRead(container: MedusaContainer, id: string): Promise<void> {
  const links = linksOf(container)
  const readAt = new Date()
  const [link, order] = await Promise.all([links.findOrderLink(id), readOrder(container, id)])
  if (!link) return
  if (!order) return links.deleteErpnextOrderLinks(id)
  const sync = await openSync(container)
  const reload = async (): Promise<OrderLink> => (await links.findOrderLink(id)) ?? link

  let reachable = true
  try {
    await push(sync, order, link, readAt)
    await clearFailures(container, SENDING, id)
  } catch (error) {
    // Reading would most likely fail in the same way, and list the order twice.
    reachable = !(isErpnextError(error) && (error.transient || error.status === 403))
    const failure = { kind: SENDING, key: id, error, advice: nextStep(error), retry: mayPass(error) }
    await recordFailure(container, { ...aboutOrder(order, await reload()), ...failure })
  }
  await noteChanges(container, order, await reload())
  if (reachable) await pullOrder(sync, order, await reload())
  await refreshStockOfOrder(container, id)
  // Work that was queued meanwhile stays due.
  await links.updateErpnextOrderLinks({ selector: { id, due_at: { $lte: readAt } }, data: { due_at: null } })
}

/** Brings ERPNext up to date with a linked order, then reads its state. Safe to repeat; failures are recorded. */
export function syncOrder(container: MedusaContainer, id: string): Promise<void> {
  return withLock(container, `order:${id}`, () => sendAndRead(container, id))
}

/** Only reads, and acts on what it finds. */
export function refreshOrder(container: MedusaContainer, id: string): Promise<void> {
  return withLock(container, `order:${id}`, async () => {
    const links = linksOf(container)
    const [link, order] = await Promise.all([links.findOrderLink(id), readOrder(container, id)])
    if (!link || !order) return
    await pullOrder(await openSync(container), order, link)
    if ((await links.findOrderLink(id))?.due_at) await sendAndRead(container, id)
  })
}
