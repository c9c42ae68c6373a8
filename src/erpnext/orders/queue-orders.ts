import type { MedusaContainer } from "@medusajs/framework/types"
import { ContainerRegistrationKeys, Modules } from "@medusajs/framework/utils"
import { erpnextOf } from "../resolve"
import { linksOf } from "./resolve"

export type SkipReason = "draft" | "sample" | "before_connection"
type Placed = { status: string; created_at: string | Date; metadata?: Record<string, unknown> | null }

/** Why an order is not sent unless the merchant asks. */
export function skipReason(order: Placed, connectedAt: Date | null): SkipReason | null {
  if (order.status === "draft") return "draft"
  if (order.metadata?.sample === true) return "sample"
  return !connectedAt || new Date(order.created_at) < connectedAt ? "before_connection" : null
}

export async function readPlaced(container: MedusaContainer, ids: string[]): Promise<(Placed & { id: string })[]> {
  const select = ["id", "status", "created_at", "metadata"]
  return ids.length ? container.resolve(Modules.ORDER).listOrders({ id: ids }, { select, take: ids.length }) : []
}

/** Marks as due those of the orders that belong in ERPNext, and answers with their ids. It never calls ERPNext. */
export async function queueOrders(container: MedusaContainer, ids: string[]): Promise<string[]> {
  const connectedAt = await erpnextOf(container).getConnectedAt()
  if (!connectedAt) return []
  const links = linksOf(container)
  const queued: string[] = []
  for (const order of await readPlaced(container, ids)) {
    if (skipReason(order, connectedAt) && !(await links.findOrderLink(order.id))) continue
    await links.markDue(order.id)
    queued.push(order.id)
  }
  return queued
}

export async function ordersOfPayments(container: MedusaContainer, paymentIds: string[]): Promise<string[]> {
  if (!paymentIds.length) return []
  const { data } = await container.resolve(ContainerRegistrationKeys.QUERY).graph({
    entity: "payment",
    fields: ["payment_collection.order.id"],
    filters: { id: paymentIds },
  })
  return data.flatMap((payment): string[] => payment.payment_collection?.order?.id ?? [])
}
