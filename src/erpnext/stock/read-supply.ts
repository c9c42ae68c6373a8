import { z } from "@medusajs/framework/zod"
import { distinct, forKeys, indexBy } from "../../helpers/lists"
import type { ErpnextClient } from "../client/client"
import { amount, check, named, text } from "../client/fields"
import { type BundlePart, readParts } from "./bundles"
import { readBins, toFreeStock } from "./read-stock"
import type { KeptOf } from "./safety-stock"
import type { FreeStock, Recipe } from "./units"
import type { WarehousesOf } from "./warehouses"

const itemRow = named.extend({
  item_name: text,
  stock_uom: z.string(),
  variant_of: text,
  has_variants: check,
  has_batch_no: check,
  is_stock_item: check,
  safety_stock: amount,
})
const listingRow = z.object({ item_code: z.string(), website_warehouse: text })

export type SupplyItem = z.output<typeof itemRow> & { recipe: Recipe }
/** The items that were asked for and their parts, with their stock. `find` ignores case, as ERPNext does. */
export type Supply = { items: SupplyItem[]; find: (code: string | null) => SupplyItem | undefined; free: FreeStock }
export type StockSource = { client: ErpnextClient; warehousesOf: WarehousesOf; keptOf: KeptOf; usesWebsiteItems: boolean; today: string }

/** `websiteWarehouses` are the item's own and then its template's. `parts` are those of its Product Bundle. */
export function toRecipe(
  { name, is_stock_item, safety_stock }: { name: string; is_stock_item: boolean; safety_stock: number },
  parts: BundlePart[] | undefined,
  websiteWarehouses: (string | null | undefined)[],
  { warehousesOf, keptOf }: Pick<StockSource, "warehousesOf" | "keptOf">,
): Recipe {
  const taken = is_stock_item ? [{ item_code: name, qty: 1, safety_stock }] : (parts ?? [])
  return {
    parts: taken.map((part) => ({ item_code: part.item_code, qty: part.qty, kept: keptOf(part.safety_stock) })),
    warehouses: warehousesOf(websiteWarehouses.find(Boolean) ?? null),
  }
}

export async function readSupply(source: StockSource, codes: string[]): Promise<Supply> {
  const { client, usesWebsiteItems, today } = source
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

  const listed = usesWebsiteItems ? distinct(all.flatMap((item) => [item.name, item.variant_of])) : []
  const listings = await forKeys(listed, () =>
    client.list("Website Item", listingRow, { filters: [["item_code", "in", listed]] }),
  )
  const warehouseOf = new Map<string | null, string | null>(
    listings.map((one) => [one.item_code, one.website_warehouse]),
  )
  const items = all.map((item) => {
    const own = [item.name, item.variant_of].map((code) => warehouseOf.get(code))
    return { ...item, recipe: toRecipe(item, partsOf.get(item.name), own, source) }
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
