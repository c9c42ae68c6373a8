import { sameCode } from "../items"
import { sum } from "../plan/money"
import type { Delivery } from "./compute-state"

type Line = { id: string; item_code: string | null; quantity: number; fulfilled: number }
export type PlannedFulfillment = { delivery: Delivery; items: { id: string; quantity: number }[] }

/**
 * For each delivery, the units that Medusa has not fulfilled yet. Running totals are compared, so units that the
 * merchant fulfilled in Medusa too, or that an amended Delivery Note repeats, are not fulfilled twice.
 */
export function planFulfillments(lines: Line[], deliveries: Delivery[]): PlannedFulfillment[] {
  const open = lines.map((line) => ({ ...line }))
  return deliveries.map((delivery, index) => {
    const rowsSoFar = deliveries.slice(0, index + 1).flatMap(({ rows }) => rows)
    const items = open.flatMap((line) => {
      const delivered = sum(
        rowsSoFar.filter((row) => sameCode(row.item_code, line.item_code)).map((row) => row.units),
      )
      const fulfilled = sum(
        open.filter((other) => sameCode(other.item_code, line.item_code)).map((other) => other.fulfilled),
      )
      const quantity = Math.min(delivered - fulfilled, line.quantity - line.fulfilled)
      if (quantity <= 0) return []
      line.fulfilled += quantity
      return [{ id: line.id, quantity }]
    })
    return { delivery, items }
  })
}
