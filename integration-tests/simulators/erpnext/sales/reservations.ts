import type { Site } from "../core/site"
import { type Doc, rowsOf } from "../core/types"
import { stockOf } from "../doctypes/batches"
import { moveStock } from "../doctypes/stock"

const RELEASED = ["Draft", "Cancelled", "Closed", "On Hold"]

/** A row reserves in its own warehouse, whether or not the stock is there. A return reserves its units again. */
export function reserve(site: Site, order: Doc, sign: number): void {
  for (const row of RELEASED.includes(String(order.status)) ? [] : rowsOf(order, "items")) {
    const open = (Number(row.qty) - Number(row.delivered_qty ?? 0)) * Number(row.conversion_factor)
    for (const { item_code, qty } of stockOf(site, row, open))
      moveStock(site, item_code, { reserved: sign * qty, warehouse: String(row.warehouse) })
  }
}
