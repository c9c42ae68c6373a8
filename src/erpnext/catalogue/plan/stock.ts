import type { Bin, Warehouse } from "../read/documents"
import type { Rules } from "./types"

export function warehouseTree(warehouses: Warehouse[]): Rules["within"] {
  const parentOf = new Map(warehouses.map(({ name, parent_warehouse }) => [name, parent_warehouse]))
  return (warehouse, others) => {
    let name: string | null | undefined = warehouse
    for (let depth = 0; name && depth <= parentOf.size; depth++, name = parentOf.get(name)) {
      if (others.includes(name)) return true
    }
    return false
  }
}

/** Actual minus reserved in the website warehouse, or else in the chosen ones, or else in all. */
export function availableIn(
  bins: Bin[],
  websiteWarehouse: string | null,
  rules: Pick<Rules, "within" | "warehouses">,
): number {
  const chosen = websiteWarehouse ? [websiteWarehouse] : rules.warehouses
  const total = bins
    .filter((bin) => !chosen.length || rules.within(bin.warehouse, chosen))
    .reduce((sum, bin) => sum + bin.actual_qty - bin.reserved_qty, 0)
  // 4.1 less 0.1 must not fall short of 4.
  return Number(total.toFixed(6))
}

/** Medusa subtracts its own reservations, so those that ERPNext has subtracted too are added back. */
export function toStocked(available: number, reservedTwice: number): number {
  return Math.max(0, Math.floor(available + reservedTwice))
}
