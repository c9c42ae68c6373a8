import { z } from "@medusajs/framework/zod"
import { forKeys, indexBy } from "../../helpers/lists"
import type { ErpnextClient } from "../client/client"
import { isErpnextError } from "../client/error"
import { amount, check, named, text } from "../client/fields"
import type { BookedRow } from "./unbooked"

const orderRow = named.extend({ medusa_order_id: z.string(), status: z.string(), docstatus: z.number() })
const itemRow = z.object({
  parent: z.string(),
  item_code: z.string(),
  warehouse: text,
  stock_qty: amount,
  conversion_factor: amount,
  delivered_qty: amount,
  returned_qty: amount,
  delivered_by_supplier: check,
  medusa_unit_size: amount,
})

export type OrderRow = BookedRow & { order_id: string; item_code: string }

/** These items' rows in the Sales Orders of these shop orders. */
export async function readBookedRows(client: ErpnextClient, orderIds: string[], codes: string[]): Promise<OrderRow[]> {
  const all = await forKeys(orderIds, () =>
    client.list("Sales Order", orderRow, {
      filters: [
        ["medusa_order_id", "in", orderIds],
        ["docstatus", ">", 0],
      ],
    }),
  ).catch((error) => {
    // Without the field, or the right to read orders, none can have been sent.
    if (isErpnextError(error) && !error.transient) return []
    throw error
  })
  const standing = new Set(all.filter(({ docstatus }) => docstatus === 1).map((order) => order.medusa_order_id))
  const orders = all.filter((order) => order.docstatus === 1 || !standing.has(order.medusa_order_id))
  const orderOf = indexBy(orders, (order) => order.name)
  const rows = await forKeys([...orderOf.keys()], (names) =>
    client.list("Sales Order Item", itemRow, {
      parent: "Sales Order",
      // A site that was set up by an earlier version has no unit size.
      fields: ["*"],
      filters: [
        ["parent", "in", names],
        ["item_code", "in", codes],
      ],
    }),
  )
  return rows.map((row) => {
    const { medusa_order_id, status, docstatus } = orderOf.get(row.parent)!
    const [size, factor] = [row.medusa_unit_size || 1, row.conversion_factor || 1]
    return {
      ...{ order_id: medusa_order_id, item_code: row.item_code, warehouse: row.warehouse, qty: row.stock_qty / size },
      // ERPNext takes a return off `delivered_qty`.
      delivered: ((row.delivered_qty + row.returned_qty) * factor) / size,
      returned: (row.returned_qty * factor) / size,
      reserves: docstatus === 1 && !["On Hold", "Closed"].includes(status),
      dropShipped: row.delivered_by_supplier,
    }
  })
}
