import { sum } from "../plan/money"
import type { ShopOrder } from "../read-order"
import { sourceOf } from "../state/fulfill"
import { ofItem, type Position, type Priced, spread } from "./positions"
import { keyOf, wantedLines } from "./wanted"

export type Units = Priced & { item_code: string | null; units: number }

/** Goods that left or came back in Medusa. */
export type Movement = {
  id: string
  kind: "shipment" | "return" | "damaged"
  at: string
  items: Units[]
  tracking: string[]
  /** It stands for a Delivery Note by staff. */
  isFromErpnext: boolean
}

const KINDS: Record<string, Movement["kind"] | undefined> = {
  SHIP_ITEM: "shipment",
  // What is picked up is delivered without being shipped.
  DELIVER_ITEM: "shipment",
  RECEIVE_RETURN_ITEM: "return",
  RECEIVE_DAMAGED_RETURN_ITEM: "damaged",
}

/** Oldest first, after those that came from ERPNext. */
export function movementsOf(order: ShopOrder): Movement[] {
  const found = new Map<string, Movement>()
  const lines = wantedLines(order)
  for (const change of order.changes) {
    for (const [action, entries] of Map.groupBy(change.actions, (each) => each.action)) {
      const kind = KINDS[action]
      const fulfillment = order.fulfillments.find(({ id }) => id === entries[0].reference_id)
      const id = kind === "shipment" ? (fulfillment?.id ?? change.id) : `${change.id}:${kind}`
      if (!kind || found.has(id) || fulfillment?.canceled_at) continue
      const items = entries.flatMap(({ details }) => {
        const line = lines.find((each) => each.id === details?.reference_id)
        return line && details
          ? { item_code: line.item_code, tax_rate: line.tax_rate, price: line.price, units: details.quantity }
          : []
      })
      const tracking = fulfillment?.labels.flatMap((label) => label.tracking_number ?? []) ?? []
      found.set(id, {
        id,
        kind,
        at: change.confirmed_at,
        items,
        tracking,
        isFromErpnext: Boolean(fulfillment && sourceOf(fulfillment)),
      })
    }
  }
  return [...found.values()].sort((a, b) => Number(b.isFromErpnext) - Number(a.isFromErpnext))
}

export const unitsIn = (items: Units[], code: string | null): number =>
  sum(ofItem(items, code).map(({ units }) => units))

/** The movements with only the units that ERPNext lacks. Running totals are compared, so that staff's documents count. */
export function unbookedMovements(order: ShopOrder, positions: Position[]): Movement[] {
  const all = movementsOf(order)
  return all.flatMap((movement, index) => {
    const isOut = movement.kind === "shipment"
    const soFar = all.slice(0, index + 1).flatMap(({ kind, items }) => ((kind === "shipment") === isOut ? items : []))
    const items = [...Map.groupBy(movement.items, (item) => keyOf(item.item_code)).values()].flatMap((same) => {
      const [{ item_code }] = same
      const booked = sum(ofItem(positions, item_code).map((row) => (isOut ? row.shipped : row.returned)))
      const units = Math.min(unitsIn(movement.items, item_code), unitsIn(soFar, item_code) - booked)
      // One document at a time is booked, and the first has the first of these lines.
      return spread(same.toReversed(), units, (item) => item.units)
        .map(({ row, units }) => ({ ...row, units }))
        .toReversed()
    })
    return items.length && !movement.isFromErpnext ? { ...movement, items } : []
  })
}
