import { z } from "@medusajs/framework/zod"
import type { ErpnextSettings } from "../../modules/erpnext/settings"
import { DAMAGED_WAREHOUSE } from "../../modules/erpnext/settings/books"
import type { ErpnextClient } from "../client/client"
import { check, named, text } from "../client/fields"

export const warehouseRow = named.extend({ parent_warehouse: text, company: text, is_group: check, disabled: check })
export type Warehouse = z.output<typeof warehouseRow>

/** The warehouses that an item sells from, by name, given its website warehouse or else its template's. */
export type WarehousesOf = (websiteWarehouse: string | null) => ReadonlySet<string>

export function readWarehouses(client: ErpnextClient): Promise<Warehouse[]> {
  return client.list("Warehouse", warehouseRow, { order_by: "name asc" })
}

/** The website warehouse, or else the chosen ones, or else all. Only those count that the company can deliver from. */
export function sellingWarehouses(
  all: Warehouse[],
  {
    company,
    warehouses: chosen,
    damaged_warehouse,
  }: Pick<ErpnextSettings, "company" | "warehouses" | "damaged_warehouse">,
): WarehousesOf {
  const parentOf = new Map(all.map(({ name, parent_warehouse }) => [name, parent_warehouse]))
  const isWithin = (warehouse: string, tops: string[]): boolean => {
    let name: string | null | undefined = warehouse
    for (let depth = 0; name && depth <= parentOf.size; depth++, name = parentOf.get(name)) {
      if (tops.includes(name)) return true
    }
    return false
  }
  const holdsDamaged = (name: string): boolean =>
    name === damaged_warehouse || name.startsWith(`${DAMAGED_WAREHOUSE} - `)
  const usable = all.filter(
    (one) => !one.is_group && !holdsDamaged(one.name) && !one.disabled && (!company || one.company === company),
  )
  const known = new Map<string | null, Set<string>>()

  return (own) => {
    if (!known.has(own)) {
      const tops = own ? [own] : chosen
      known.set(own, new Set(usable.map(({ name }) => name).filter((name) => !tops.length || isWithin(name, tops))))
    }
    return known.get(own)!
  }
}
