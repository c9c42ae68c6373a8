import { type SalesOrder, submittedOrders } from "../state/documents"
import { ships } from "./plan-invoices"
import { deliveredOf, type Position } from "./positions"
import type { Standing } from "./standing"

/** `units` are the new quantities, by row. A row with none is taken off. */
export type Trim = { order: SalesOrder; units: Map<string, number>; close: boolean }

/**
 * Keeps ERPNext from delivering what is no longer sold. An order with a return and nothing else to deliver is closed,
 * as staff would do. In any other, the quantities are lowered.
 */
export function planTrim(standing: Standing): Trim[] {
  return submittedOrders(standing.documents).flatMap((order) => {
    const rows = standing.positions.filter((row) => row.order === order.name && row.ordered > 0)
    const lowestOf = (row: Position): number => Math.max(row.kept, deliveredOf(row))
    const surplus = rows.filter((row) => lowestOf(row) < row.ordered - 1e-9)
    if (order.status === "Closed" || !surplus.length) return []
    const hasMore = rows.some((row) => ships(standing, row) && row.kept > deliveredOf(row) + 1e-9)
    const isEmptied = rows.every((row) => !lowestOf(row))
    const close = !hasMore && (isEmptied || surplus.some((row) => row.returned > 0))
    const lowered = close || !standing.isPlain ? [] : surplus
    return close || lowered.length ? { order, close, units: new Map(lowered.map((row) => [row.name, lowestOf(row)])) } : []
  })
}
