// The one rule for stock: `countUnits` says what the shop offers, and `takeUnits` where a Sales Order reserves it.

/** `kept` is the item's safety stock, which the shop does not offer but which an order may take. */
export type Part = { item_code: string; qty: number; kept?: number }

/** What one unit takes from stock: the item itself, or a Product Bundle's parts. An item without stock has no parts. */
export type Recipe = { parts: Part[]; warehouses: ReadonlySet<string> }

/** What can be delivered and is not reserved, by item and then by warehouse. Below zero where orders wait for stock. */
export type FreeStock = Map<string, Map<string, number>>

export type Placement = { warehouse: string | null; qty: number }

// 4.1 less 0.1 must not fall short of 4.
const whole = (units: number): number => Math.floor(units + 1e-7)

/** The recipe of a sales unit that has `size` stock units. */
export function timesSize(recipe: Recipe, size = 1): Recipe {
  if (size === 1) return recipe
  // A Sales Order rounds the factor, by default to three places, so a pound of 0.4536 kg reserves 0.454.
  const reserved = Math.max(size, Number(size.toFixed(3)))
  return { ...recipe, parts: recipe.parts.map((part) => ({ ...part, qty: part.qty * reserved })) }
}

/** A row of a Sales Order takes all of its parts from its own warehouse. */
export function unitsIn(free: FreeStock, parts: Part[], warehouse: string): number {
  return whole(Math.min(...parts.map(({ item_code, qty }) => (free.get(item_code)?.get(warehouse) ?? 0) / qty)))
}

/** Fullest first, and then by name. */
function stockedWarehouses(free: FreeStock, { parts, warehouses }: Recipe): { warehouse: string; qty: number }[] {
  return [...(free.get(parts[0].item_code)?.keys() ?? [])]
    .filter((warehouse) => warehouses.has(warehouse))
    .map((warehouse) => ({ warehouse, qty: unitsIn(free, parts, warehouse) }))
    .filter(({ qty }) => qty > 0)
    .sort((a, b) => b.qty - a.qty || a.warehouse.localeCompare(b.warehouse))
}

/** What one warehouse owes is taken off the others, so the count can be below zero. A safety stock ends at zero. */
export function countUnits(free: FreeStock, recipe: Recipe): number {
  if (!recipe.parts.length) return 0
  let units = stockedWarehouses(free, recipe).reduce((sum, { qty }) => sum + qty, 0)
  for (const { item_code, qty, kept = 0 } of recipe.parts) {
    let total = 0
    for (const [warehouse, left] of free.get(item_code) ?? []) if (recipe.warehouses.has(warehouse)) total += left
    units = Math.min(units, whole(total / qty), Math.max(whole((total - kept) / qty), 0))
  }
  return units
}

export function takeFrom(free: FreeStock, parts: Part[], warehouse: string, units: number): void {
  for (const { item_code, qty } of parts) {
    const bins = free.get(item_code) ?? new Map<string, number>()
    free.set(item_code, bins.set(warehouse, (bins.get(warehouse) ?? 0) - qty * units))
  }
}

/** Takes the units out of `free`, from as few warehouses as it can. What is missing is owed by the first of them. */
export function takeUnits(free: FreeStock, recipe: Recipe, units: number): Placement[] {
  const [first] = recipe.warehouses
  if (!recipe.parts.length || !first) return [{ warehouse: null, qty: units }]
  const placements: { warehouse: string; qty: number }[] = []
  let left = units
  for (const { warehouse, qty } of stockedWarehouses(free, recipe)) {
    if (left > 0) placements.push({ warehouse, qty: Math.min(qty, left) })
    left = Math.max(left - qty, 0)
  }
  const hasBin = [...(free.get(recipe.parts[0].item_code)?.keys() ?? [])].find((one) => recipe.warehouses.has(one))
  placements[0] ??= { warehouse: hasBin ?? first, qty: 0 }
  placements[0].qty += left
  for (const { warehouse, qty } of placements) takeFrom(free, recipe.parts, warehouse, qty)
  return placements
}

/** Takes several lines, those with the least choice first. The answer is in the order of the lines. */
export function takeLines(free: FreeStock, lines: { recipe: Recipe; qty: number }[]): Placement[][] {
  const size = ({ parts }: Recipe): number => parts.reduce((sum, { qty }) => sum + qty, parts.length)
  const inTurn = lines.toSorted(
    (a, b) => a.recipe.warehouses.size - b.recipe.warehouses.size || size(b.recipe) - size(a.recipe),
  )
  const placed = new Map(inTurn.map((line) => [line, takeUnits(free, line.recipe, line.qty)]))
  return lines.map((line) => placed.get(line)!)
}
