import { distinct } from "../../helpers/lists"
import { ErpnextError } from "../client/error"
import { siteDay } from "../client/site-time"
import type { Sync } from "../resolve"
import { readSupply, type Supply, type SupplyItem } from "../stock/read-supply"
import { takeLines } from "../stock/units"
import { readWarehouses, sellingWarehouses } from "../stock/warehouses"
import type { RowItem } from "./plan/to-item-rows"

type Sold = { item_code: string | null; title: string; quantity: number }

export const sameCode = (one: string | null, other: string | null): boolean =>
  one !== null && one.toLowerCase() === other?.toLowerCase()

export async function readSupplyFor({ client, settings }: Sync, codes: (string | null)[]): Promise<Supply> {
  const warehousesOf = sellingWarehouses(await readWarehouses(client), settings)
  return readSupply({ client, warehousesOf, today: siteDay(await client.clock()) }, distinct(codes))
}

function itemOf({ find }: Supply, { item_code, title }: Sold): SupplyItem {
  const item = find(item_code)
  if (item && !item.has_variants) return item
  const problem = item
    ? `has the SKU of the template ${item.name}, which cannot be sold`
    : item_code
      ? `has the SKU ${item_code}, and ERPNext has no such item`
      : "has no SKU"
  throw new ErpnextError(`“${title}” ${problem}.`, {
    advice: "Make the variant's SKU the code of an item that ERPNext can sell, then retry.",
  })
}

/** For each line, its item and the quantity to take from each warehouse. Says which product has no item. */
export async function placeLines(sync: Sync, lines: Sold[]): Promise<{ item: RowItem; quantity: number }[][]> {
  const supply = await readSupplyFor(
    sync,
    lines.map(({ item_code }) => item_code),
  )
  const items = lines.map((line) => itemOf(supply, line))
  const placed = takeLines(
    supply.free,
    lines.map(({ quantity }, index) => ({ recipe: items[index].recipe, qty: quantity })),
  )
  return placed.map((placements, index) =>
    placements.map(({ warehouse, qty }) => ({
      item: { item_code: items[index].name, uom: items[index].stock_uom, warehouse },
      quantity: qty,
    })),
  )
}
