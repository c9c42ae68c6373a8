import { z } from "@medusajs/framework/zod"
import { distinct, forKeys, indexBy } from "../../helpers/lists"
import type { ErpnextClient } from "../client/client"
import { check, named, text } from "../client/fields"
import { readParts } from "./bundles"
import { readBins, toFreeStock } from "./read-stock"
import type { FreeStock, Part, Recipe } from "./units"
import type { WarehousesOf } from "./warehouses"

const itemRow = named.extend({
  item_name: text,
  stock_uom: z.string(),
  variant_of: text,
  has_variants: check,
  has_batch_no: check,
  is_stock_item: check,
})
const listingRow = z.object({ item_code: z.string(), website_warehouse: text })

export type SupplyItem = z.output<typeof itemRow> & { recipe: Recipe }
/** The items that were asked for and their parts, with their stock. `find` ignores case, as ERPNext does. */
export type Supply = { items: SupplyItem[]; find: (code: string | null) => SupplyItem | undefined; free: FreeStock }
export type StockSource = { client: ErpnextClient; warehousesOf: WarehousesOf; today: string }

/** `websiteWarehouses` are the item's own and then its template's. `parts` are those of its Product Bundle. */
export function toRecipe(
  { name, is_stock_item }: { name: string; is_stock_item: boolean },
  parts: Part[] | undefined,
  websiteWarehouses: (string | null | undefined)[],
  warehousesOf: WarehousesOf,
): Recipe {
  return {
    parts: is_stock_item ? [{ item_code: name, qty: 1 }] : (parts ?? []),
    warehouses: warehousesOf(websiteWarehouses.find(Boolean) ?? null),
  }
}

export async function readSupply({ client, warehousesOf, today }: StockSource, codes: string[]): Promise<Supply> {
  const readItems = (names: string[]): Promise<z.output<typeof itemRow>[]> =>
    forKeys(names, () => client.list("Item", itemRow, { filters: [["name", "in", names]] }))
  const asked = await readItems(distinct(codes))
  const partsOf = await readParts(
    client,
    asked.filter((item) => !item.is_stock_item).map(({ name }) => name),
  )
  const known = new Set(asked.map(({ name }) => name))
  const partCodes = distinct([...partsOf.values()].flat().map((part) => part.item_code))
  const all = [...asked, ...(await readItems(partCodes.filter((code) => !known.has(code))))]

  const listings = await forKeys(distinct(all.flatMap((item) => [item.name, item.variant_of])), (listed) =>
    client.list("Website Item", listingRow, { filters: [["item_code", "in", listed]] }),
  )
  const warehouseOf = new Map<string | null, string | null>(
    listings.map((one) => [one.item_code, one.website_warehouse]),
  )
  const items = all.map((item) => {
    const own = [item.name, item.variant_of].map((code) => warehouseOf.get(code))
    return { ...item, recipe: toRecipe(item, partsOf.get(item.name), own, warehousesOf) }
  })
  const namesOf = (field: "is_stock_item" | "has_batch_no"): string[] =>
    items.filter((item) => item[field]).map(({ name }) => name)
  const free = await toFreeStock(
    client,
    await readBins(client, namesOf("is_stock_item")),
    namesOf("has_batch_no"),
    today,
  )
  const itemOf = indexBy(items, (item): string | undefined => item.name.toLowerCase())
  return { items, free, find: (code) => itemOf.get(code?.toLowerCase()) }
}
