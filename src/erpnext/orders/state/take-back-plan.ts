import { sum } from "../plan/money"

/** A row of a submitted return in ERPNext, in Medusa's units. */
export type ReturnedRow = {
  document: string
  item_code: string
  units: number
  isOwn: boolean
  warehouse: string | null
}
/** `back` has been received in Medusa. `free` has left, and is in no return. */
export type ReturnableLine = { id: string; item_code: string; back: number; free: number }
/** What a return in Medusa still waits for, by line. */
export type OpenReturn = { id: string; waiting: Map<string, number> }

export type Arrival = { item_code: string; document: string; warehouse: string | null; units: number }
export type Received = Arrival & { line_id: string }
/** Without `return_id`, the return is still to be made. */
export type Receipt = { return_id: string | null; items: Received[] }

// A box of 1,000 that comes back in two parts must not fall short of 1.
const whole = (units: number): number => Math.floor(units + 1e-7)

/**
 * The units that staff have taken back and Medusa has not received. Running totals are compared, so a return that was
 * booked on both sides counts once, and what is missing is always the newest. Rows come oldest first.
 */
export function findArrivals(rows: ReturnedRow[], lines: ReturnableLine[]): Arrival[] {
  return [...Map.groupBy(rows, (row) => row.item_code)].flatMap(([item_code, all]) => {
    const back = sum(lines.filter((line) => line.item_code === item_code).map((line) => line.back))
    let known = Math.max(back - whole(sum(all.filter((row) => row.isOwn).map((row) => row.units))), 0)
    let total = 0
    return all.flatMap(({ isOwn, document, warehouse, units: exact }) => {
      total += isOwn ? 0 : exact
      const units = Math.max(whole(total) - known, 0)
      known += units
      return units ? [{ item_code, document, warehouse, units }] : []
    })
  })
}

/** Returns that were asked for take the units first. What no line can take is left out. */
export function planReceipts(arrivals: Arrival[], lines: ReturnableLine[], open: OpenReturn[]): Receipt[] {
  const left = arrivals.map((arrival) => ({ ...arrival }))
  const unasked = { id: null, waiting: new Map(lines.map(({ id, free }) => [id, free])) }
  return [...open, unasked].flatMap(({ id: return_id, waiting }) => {
    const items = lines.flatMap((line) => {
      let room = waiting.get(line.id) ?? 0
      return left.flatMap((arrival) => {
        const units = arrival.item_code === line.item_code ? Math.min(arrival.units, room) : 0
        if (units <= 0) return []
        room -= units
        arrival.units -= units
        return [{ ...arrival, units, line_id: line.id }]
      })
    })
    return items.length ? [{ return_id, items }] : []
  })
}
