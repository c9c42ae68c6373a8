import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import { distinct } from "../../helpers/lists"
import { readBookedRows } from "./booked-rows"
import { bundlesWith } from "./bundles"
import { type OrderLine, ordersBehind, ordersOfLines, readOrderLines, readReservations } from "./open-orders"
import { readSupply, type StockSource } from "./read-supply"
import { type SalesUnit, sizeOf, sizesOfSkus, unitsOfLines } from "./sales-units"
import { countWithLoose, type SharedPart, sharedPartsOf } from "./shared-parts"
import { type Demand, unitsForSale } from "./unbooked"
import { type Part, timesSize } from "./units"

/** For the items whose stock is more than their Bins say: bundles, their parts, and items in open shop orders. */
export type Levels = {
  /** By item code, in the unit that its variant is sold in. */
  forSale: Map<string, number>
  /** By inventory item: what Medusa reserves for orders that `forSale` has already allowed for. */
  reserved: Map<string, number>
  /** By bundle: the parts whose own stock includes the bundle's warehouses. */
  sharedParts: Map<string, SharedPart[]>
}

type Sold = { sku: string; parts: Part[]; unit?: SalesUnit }

async function readDemand(
  container: MedusaContainer,
  { client }: StockSource,
  location_id: string,
  codes: string[],
): Promise<{ lines: OrderLine[]; behind: Set<string>; reserved: Levels["reserved"] }> {
  const reserved: Levels["reserved"] = new Map()
  const [behind, [anyReservation]] = await Promise.all([
    ordersBehind(container),
    container.resolve(Modules.INVENTORY).listReservationItems({ location_id }, { select: ["id"], take: 1 }),
  ])
  if (!behind.size && !anyReservation) return { lines: [], behind, reserved }

  const related = distinct([...codes, ...(await bundlesWith(client, codes))])
  const reservations = await readReservations(container, related, location_id)
  const reserving = await ordersOfLines(container, distinct(reservations.map((one) => one.line_item_id)))
  const isRelated = new Set<string | undefined>(related.map((code) => code.toLowerCase()))
  const all = await readOrderLines(container, distinct([...reserving, ...behind]))
  const lines = all.filter((line) => isRelated.has(line.item_code?.toLowerCase()))
  const lineIds = new Set<unknown>(lines.map(({ id }) => id))
  for (const { inventory_item_id: id, line_item_id, quantity } of reservations)
    if (lineIds.has(line_item_id)) reserved.set(id, (reserved.get(id) ?? 0) + Number(quantity))
  return { lines, behind, reserved }
}

export async function readLevels(
  container: MedusaContainer,
  source: StockSource,
  location: string,
  sold: Sold[],
): Promise<Levels> {
  const bundles = sold.filter(({ parts }) => parts.length).map(({ sku }) => sku)
  const codes = distinct(sold.flatMap(({ sku, parts }) => [sku, ...parts.map((part) => part.item_code)]))
  const { lines, behind, reserved } = await readDemand(container, source, location, codes)
  const ordered = distinct(lines.map((line) => line.item_code))
  // The orders are read before the stock, so that one submitted in between is taken off twice and not left out.
  const rows = await readBookedRows(source.client, distinct(lines.map((line) => line.order_id)), ordered)
  const packed = sold.filter(({ unit }) => sizeOf(unit) > 1).map(({ sku }) => sku)
  const supply = await readSupply(source, [...bundles, ...ordered, ...(await bundlesWith(source.client, packed))])
  const unitOfLine = await unitsOfLines(
    container,
    lines.map(({ id }) => id),
  )
  const parts = new Set(
    supply.items.flatMap((item) => (item.is_stock_item ? [] : item.recipe.parts.map((part) => part.item_code))),
  )
  const sizes = new Map([
    ...(await sizesOfSkus(container, [...parts])),
    ...sold.map(({ sku, unit }) => [sku, sizeOf(unit)] as const),
  ])
  const sizeOfItem = (code: string): number => sizes.get(code) ?? 1

  const keyOf = (one: Pick<OrderLine, "order_id" | "item_code">): string =>
    `${one.order_id} ${one.item_code?.toLowerCase()}`
  const rowsOf = Map.groupBy(rows, keyOf)
  const demands = [...Map.groupBy(lines, keyOf)].flatMap(([key, same]): Demand | [] => {
    const item = supply.find(same[0].item_code)
    if (!item) return []
    const size = sizeOf(unitOfLine.get(same[0].id))
    const total = (field: "ordered" | "fulfilled" | "returned"): number =>
      same.reduce((sum, line) => sum + (line[field] * sizeOf(unitOfLine.get(line.id))) / size, 0)
    const amounts = { ordered: total("ordered"), fulfilled: total("fulfilled"), returned: total("returned") }
    const recipe = timesSize(item.recipe, size)
    return { recipe, ...amounts, isBehind: behind.has(same[0].order_id), rows: rowsOf.get(key) ?? [] }
  })
  const count = unitsForSale(supply.free, demands)
  return {
    forSale: new Map(
      supply.items.map(({ name, recipe }) => [
        name,
        parts.has(name) ? countWithLoose(count, recipe, sizeOfItem(name)) : count(timesSize(recipe, sizeOfItem(name))),
      ]),
    ),
    reserved,
    sharedParts: new Map(bundles.map((code) => [code, sharedPartsOf(supply, code, sizeOfItem)])),
  }
}

/** Medusa subtracts its own reservations, so those that are already allowed for are added back. */
export function toStocked(levels: Levels, code: string, inventoryItemId: string | undefined, inBins = 0): number {
  const reserved = levels.reserved.get(inventoryItemId ?? "") ?? 0
  return Math.max(0, Number(((levels.forSale.get(code) ?? inBins) + reserved).toFixed(6)))
}
