import { z } from "@medusajs/framework/zod"
import { distinct } from "../../../helpers/lists"
import { amount, text } from "../../client/fields"
import type { SalesUnit } from "../../stock/sales-units"
import { readChildren } from "./children"
import type { SyncContext } from "./context"
import type { Item } from "./documents"

const conversionRow = z.object({ parent: z.string(), uom: text, conversion_factor: amount })
const GET_FACTOR = "erpnext.stock.doctype.item.item.get_uom_conv_factor"

/**
 * By item code: the Default Sales Unit of Measure, where that is not the stock unit. Its factor is the Item's own or
 * its template's, or else the site's for that pair of units, or else 1, as on a Sales Order.
 */
export async function readItemUnits(context: SyncContext, all: Item[]): Promise<Map<string, SalesUnit>> {
  const items = all.filter(({ sales_uom, stock_uom }) => sales_uom && sales_uom !== stock_uom)
  const units = new Map<string, SalesUnit>()
  if (!context.rules.follows.sales_units) return units
  const codes = distinct(items.flatMap((item) => [item.name, item.variant_of]))
  const rowsOf = await readChildren(context, ["UOM Conversion Detail", "Item"], conversionRow, codes)
  const sitesFactors = new Map<string, number>()

  for (const { name, variant_of, sales_uom, stock_uom } of items) {
    const [uom, pair] = [sales_uom!, `${sales_uom}\n${stock_uom}`]
    const rows = [name, variant_of].flatMap((code) => rowsOf.get(code ?? "") ?? [])
    const own = rows.find((row) => row.uom === uom && row.conversion_factor > 0)?.conversion_factor
    if (!own && !sitesFactors.has(pair))
      sitesFactors.set(pair, await context.client.read(GET_FACTOR, { uom, stock_uom }, amount))
    units.set(name, { uom, size: own ?? (sitesFactors.get(pair) || 1) })
  }
  return units
}
