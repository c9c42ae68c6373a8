import { z } from "@medusajs/framework/zod"
import { ErpnextError } from "../client/error"
import { amount, check, named, text } from "../client/fields"
import type { RowItem } from "./plan/to-item-rows"
import type { Sync } from "./resolve"

type Sold = { item_code: string | null; title: string }

const itemRow = named.extend({ stock_uom: z.string(), has_variants: check, is_stock_item: check })
const listingRow = z.object({ item_code: z.string(), website_warehouse: text })
const warehouseRow = named.extend({ parent_warehouse: text, is_group: check, disabled: check, company: text })
const binRow = z.object({ item_code: z.string(), warehouse: z.string(), actual_qty: amount, reserved_qty: amount })

export const sameCode = (one: string | null, other: string | null): boolean =>
  one !== null && one.toLowerCase() === other?.toLowerCase()

/** Of the warehouses whose stock the shop shows for an item, the one that has most. Null leaves it to ERPNext. */
async function readWarehouses({ client, settings }: Sync, codes: string[]): Promise<(code: string) => string | null> {
  const listings = await client.list("Website Item", listingRow, { filters: [["item_code", "in", codes]] })
  const bins = await client.list("Bin", binRow, { filters: [["item_code", "in", codes]] })
  const warehouses = await client.list("Warehouse", warehouseRow, { order_by: "name asc" })
  const leavesOf = (name: string): string[] =>
    warehouses.flatMap((row) => {
      if (row.parent_warehouse === name) return leavesOf(row.name)
      return row.name === name && !row.is_group && !row.disabled && row.company === settings.company ? [name] : []
    })

  return (code) => {
    const own = listings.find(({ item_code }) => item_code === code)?.website_warehouse
    const shown = (own ? [own] : settings.warehouses).flatMap(leavesOf)
    const [fullest] = bins
      .filter(({ item_code, warehouse }) => item_code === code && shown.includes(warehouse))
      .sort((a, b) => b.actual_qty - b.reserved_qty - (a.actual_qty - a.reserved_qty))
    return fullest?.warehouse ?? shown[0] ?? null
  }
}

/** Adds to each line its item in ERPNext, and says which product has none. */
export async function withItems<Line extends Sold>(sync: Sync, lines: Line[]): Promise<(Line & { item: RowItem })[]> {
  const codes = lines.flatMap(({ item_code }) => item_code ?? [])
  const items = await sync.client.list("Item", itemRow, { filters: [["name", "in", codes]] })
  const warehouseOf = await readWarehouses(sync, codes)
  return lines.map((line) => {
    const item = items.find(({ name }) => sameCode(name, line.item_code))
    if (!item || item.has_variants) {
      const problem = item
        ? `has the SKU of the template ${item.name}, which cannot be sold`
        : line.item_code
          ? `has the SKU ${line.item_code}, and ERPNext has no such item`
          : "has no SKU"
      throw new ErpnextError(`“${line.title}” ${problem}.`, {
        advice: "Make the variant's SKU the code of an item that ERPNext can sell, then retry.",
      })
    }
    const warehouse = item.is_stock_item ? warehouseOf(item.name) : null
    return { ...line, item: { item_code: item.name, uom: item.stock_uom, warehouse } }
  })
}
