import { z } from "@medusajs/framework/zod"
import type { Filter } from "../client/client"
import { text } from "../client/fields"
import { refreshStock } from "../stock/refresh-stock"
import { linksOf, type Sync } from "./resolve"

export type OrderDoctype = "Sales Order" | "Delivery Note" | "Sales Invoice" | "Payment Entry"

async function column(
  { client }: Sync,
  doctype: string,
  field: string,
  filter: Filter,
  parent?: string,
): Promise<string[]> {
  if (!(filter[2] as string[]).length) return []
  const rows = await client.list(doctype, z.object({ [field]: text }), { parent, filters: [filter] })
  return [...new Set(rows.flatMap((row) => row[field] ?? []))]
}

async function salesOrdersBehind(sync: Sync, doctype: OrderDoctype, names: string[]): Promise<string[]> {
  const ofRows = (child: string, field: string): Promise<string[]> =>
    column(sync, child, field, ["parent", "in", names], doctype)
  switch (doctype) {
    case "Sales Order":
      // A Bin fires no webhook when an order reserves or releases stock, whoever made the order.
      await refreshStock(sync.container, await ofRows("Sales Order Item", "item_code"))
      return [...names, ...(await column(sync, doctype, "amended_from", ["name", "in", names]))]
    case "Delivery Note":
      return ofRows("Delivery Note Item", "against_sales_order")
    case "Sales Invoice":
      return ofRows("Sales Invoice Item", "sales_order")
    case "Payment Entry": {
      const paidFor = await ofRows("Payment Entry Reference", "reference_name")
      return [...paidFor, ...(await salesOrdersBehind(sync, "Sales Invoice", paidFor))]
    }
  }
}

/** Every linked order that these documents touch, or touched before they were deleted or unlinked. */
export async function touchedOrders(sync: Sync, doctype: OrderDoctype, names: string[]): Promise<string[]> {
  const salesOrders = await salesOrdersBehind(sync, doctype, names)
  const marked = await column(sync, "Sales Order", "medusa_order_id", ["name", "in", salesOrders])
  const listing = names.map((name) => ({ state: { $contains: { documents: [{ doctype, name }] } } }))
  const links = await linksOf(sync.container).listErpnextOrderLinks(
    { $or: [{ id: marked }, { sales_order: salesOrders }, ...listing] },
    { select: ["id"] },
  )
  return links.map(({ id }) => id)
}
