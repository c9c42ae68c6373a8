import { distinct } from "../../helpers/lists"
import { ErpnextError } from "../client/error"
import { siteDay } from "../client/site-time"
import { usesWebsiteItems } from "../client/webshop"
import type { Connector } from "../resolve"
import { readSupply, type Supply, type SupplyItem } from "../stock/read-supply"
import { keptStock } from "../stock/safety-stock"
import { type SalesUnit, unitsOfLines } from "../stock/sales-units"
import { takeLines, timesSize } from "../stock/units"
import { readWarehouses, sellingWarehouses } from "../stock/warehouses"
import type { RowItem } from "./plan/to-item-rows"

/** An order's line is in the unit that it was sold in, which its `id` tells. Any other is in `unit`, or the stock unit. */
type Sold = { id?: string; unit?: SalesUnit | null; item_code: string | null; title: string; quantity: number }

export const sameCode = (one: string | null, other: string | null): boolean =>
  one !== null && one.toLowerCase() === other?.toLowerCase()

export async function readSupplyFor({ client, settings }: Connector, codes: (string | null)[]): Promise<Supply> {
  const warehousesOf = sellingWarehouses(await readWarehouses(client), settings)
  const rules = { warehousesOf, keptOf: keptStock(settings), usesWebsiteItems: await usesWebsiteItems(client, settings) }
  return readSupply({ client, ...rules, today: siteDay(await client.clock()) }, distinct(codes))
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
export async function placeLines(sync: Connector, lines: Sold[]): Promise<{ item: RowItem; quantity: number }[][]> {
  const supply = await readSupplyFor(
    sync,
    lines.map(({ item_code }) => item_code),
  )
  const items = lines.map((line) => itemOf(supply, line))
  const unitOf = await unitsOfLines(sync.container, distinct(lines.map(({ id }) => id)))
  const units = lines.map(({ id, unit }) => unit ?? unitOf.get(id))
  const placed = takeLines(
    supply.free,
    lines.map(({ quantity }, index) => ({ recipe: timesSize(items[index].recipe, units[index]?.size), qty: quantity })),
  )
  return placed.map((placements, index) =>
    placements.map(({ warehouse, qty }) => ({
      item: { item_code: items[index].name, uom: items[index].stock_uom, ...units[index], warehouse },
      quantity: qty,
    })),
  )
}
