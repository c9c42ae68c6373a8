import type { Supply } from "./read-supply"
import { type Recipe, timesSize } from "./units"

/** `qty` is what one of the bundle's sales units takes, in the part's sales units. */
export type SharedPart = { item_code: string; qty: number; title: string }

const MILLIONTHS = 1e6

/** A bundle's parts whose own stock includes the bundle's warehouses. `sizeOf` gives an item's sales unit. */
export function sharedPartsOf({ find }: Supply, code: string, sizeOf: (code: string) => number): SharedPart[] {
  const { parts = [], warehouses = [] } = find(code)?.recipe ?? {}
  return parts.flatMap(({ item_code, qty }) => {
    const item = find(item_code)
    if (!item || ![...warehouses].every((warehouse) => item.recipe.warehouses.has(warehouse))) return []
    // Rounded down, so that a box of 12 holds six bundles of 2.
    const share = Math.floor(((qty * sizeOf(code)) / sizeOf(item_code)) * MILLIONTHS + 1e-6)
    return { item_code, qty: Math.max(share, 1) / MILLIONTHS, title: item.item_name ?? item.name }
  })
}

/** A part's whole boxes, and as a fraction the loose pieces, which only its bundles can sell: 52.9 for 52,900. */
export function countWithLoose(count: (recipe: Recipe) => number, recipe: Recipe, size: number): number {
  const boxes = count(timesSize(recipe, size))
  const loose = boxes < 0 || size <= 1 ? 0 : Math.min(count(recipe) - boxes * size, size - 1)
  return boxes + Math.max(loose, 0) / size
}
