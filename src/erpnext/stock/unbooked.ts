import { countUnits, type FreeStock, type Recipe, takeLines, unitsIn } from "./units"

/** A row of a submitted Sales Order, in the units that the shop sells. */
export type BookedRow = {
  warehouse: string | null
  qty: number
  /** Whether or not it has come back since. */
  delivered: number
  returned?: number
  /** The order is neither closed nor on hold. */
  reserves: boolean
  /** A supplier delivers it. */
  dropShipped: boolean
}

/** One item of one shop order, on both sides. */
export type Demand = {
  recipe: Recipe
  ordered: number
  fulfilled: number
  returned?: number
  /** The order is still to be sent, or the merchant is still to book a change to it. */
  isBehind: boolean
  rows: BookedRow[]
}

function bookedUnits(free: FreeStock, { parts, warehouses }: Recipe, row: BookedRow): number {
  const { warehouse, qty, delivered, returned = 0, reserves, dropShipped } = row
  // A reservation in a warehouse that the shop does not count, and that lacks the units, holds nothing back.
  const holds = dropShipped || (warehouse && (warehouses.has(warehouse) || unitsIn(free, parts, warehouse) >= 0))
  // A row still owes its quantity less what the customer has kept.
  return reserves && holds ? Math.max(qty + returned, delivered) : delivered
}

/** The units that the shop has sold and that ERPNext still takes for free. */
export function unbookedUnits(free: FreeStock, demand: Demand): number {
  const { recipe, ordered, fulfilled, returned = 0, isBehind, rows } = demand
  // A row whose units have all come back may have been taken off its order.
  const gone = isBehind ? 0 : Math.max(returned - rows.reduce((sum, row) => sum + (row.returned ?? 0), 0), 0)
  const booked = rows.reduce((sum, row) => sum + bookedUnits(free, recipe, row), gone)
  // Once the merchant has dealt with an order, what has left the shelf is in ERPNext's stock by their own hand.
  const isTheirs = !isBehind || rows.some((row) => !row.reserves)
  return Math.max(0, Math.min(ordered - booked, isTheirs ? ordered - fulfilled : ordered))
}

/** What the shop can offer of each recipe: ERPNext's free stock, less what it has yet to hear of. Changes `free`. */
export function unitsForSale(free: FreeStock, demands: Demand[]): (recipe: Recipe) => number {
  const lines = demands
    .filter(({ recipe }) => recipe.parts.length)
    .map((demand) => ({ recipe: demand.recipe, qty: unbookedUnits(free, demand) }))
  takeLines(
    free,
    lines.filter(({ qty }) => qty > 0),
  )
  return (recipe) => countUnits(free, recipe)
}
