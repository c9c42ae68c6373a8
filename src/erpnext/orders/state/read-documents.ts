import type { z } from "@medusajs/framework/zod"
import { distinct, forKeys } from "../../../helpers/lists"
import type { ErpnextClient } from "../../client/client"
import { currentOf } from "../once"
import { paymentsOf, type ShopOrder } from "../read-order"
import * as schemas from "./documents"
import type { Documents, SalesOrder } from "./documents"

export { type Documents, type Invoice, isSubmitted } from "./documents"

type Row = { conversion_factor: number; stock_qty: number; so_detail: string | null }
const namesOf = (docs: { name: string }[]): string[] => docs.map(({ name }) => name)
const movementsOf = (order: ShopOrder): string[] =>
  paymentsOf(order).flatMap(({ captures, refunds }) => [...captures, ...refunds].map(({ id }) => id))

/** Asks for every field, because a site that was set up by an earlier version lacks some of the connector's. */
function readWhere<Schema extends z.ZodObject>(
  client: ErpnextClient,
  [doctype, parent]: [doctype: string, parent?: string],
  schema: Schema,
  [field, values]: [string, string[]],
): Promise<z.output<Schema>[]> {
  const query = { parent, fields: ["*"], order_by: parent ? "idx asc" : "creation asc" }
  return forKeys(values, () => client.list(doctype, schema, { ...query, filters: [[field, "in", values]] }))
}

/** An amendment need not keep the order's id. */
async function readSalesOrders(client: ErpnextClient, orderIds: string[]): Promise<SalesOrder[]> {
  const read = (field: string, values: string[]): Promise<z.output<typeof schemas.salesOrder>[]> =>
    readWhere(client, ["Sales Order"], schemas.salesOrder, [field, values])
  const heads = await read("medusa_order_id", orderIds)
  for (let fresh = [...heads]; fresh.length;) {
    const found = await read("amended_from", namesOf(fresh.filter(({ docstatus }) => docstatus === 2)))
    fresh = found.flatMap((head) => {
      const { medusa_order_id, medusa_event_id } = heads.find(({ name }) => name === head.amended_from) ?? head
      const known = heads.find(({ name }) => name === head.name)
      if (known) known.medusa_event_id ??= medusa_event_id
      return known ? [] : { ...head, medusa_order_id, medusa_event_id }
    })
    heads.push(...fresh)
  }
  const rows = await readWhere(client, ["Sales Order Item", "Sales Order"], schemas.orderRow, ["parent", namesOf(heads)])
  const rowsOf = Map.groupBy(rows, (row) => row.parent)
  return heads.map((head) => ({
    ...head,
    items: (rowsOf.get(head.name) ?? []).map((row) => ({ ...row, units: row.stock_qty / (row.medusa_unit_size || 1) })),
  }))
}

function withRows<Head extends { name: string }, Child extends { parent: string }>(
  heads: Head[],
  rows: Child[],
  isWanted: (head: Head) => boolean = () => false,
): (Head & { rows: Child[] })[] {
  const rowsOf = Map.groupBy(rows, (row) => row.parent)
  return heads
    .filter((head) => rowsOf.has(head.name) || isWanted(head))
    .map((head) => ({ ...head, rows: rowsOf.get(head.name) ?? [] }))
}

/** The documents of each order that has a Sales Order, in a fixed number of requests. It follows rows, not marks. */
export async function readBooks(client: ErpnextClient, orders: ShopOrder[]): Promise<Map<string, Documents>> {
  const ids = orders.map(({ id }) => id)
  const all = await readSalesOrders(client, ids)
  const parentsOf = (rows: { parent: string }[]): [string, string[]] => ["name", distinct(rows.map((row) => row.parent))]
  const [deliveryRows, invoiceRows, ownPayments] = await Promise.all([
    readWhere(client, ["Delivery Note Item", "Delivery Note"], schemas.deliveryRow, ["against_sales_order", namesOf(all)]),
    readWhere(client, ["Sales Invoice Item", "Sales Invoice"], schemas.invoiceRow, ["sales_order", namesOf(all)]),
    readWhere(client, ["Payment Entry"], schemas.payment, ["medusa_capture_id", orders.flatMap(movementsOf)]),
  ])
  const paidFor = [...namesOf(all), ...parentsOf(invoiceRows)[1], ...namesOf(ownPayments)]
  const [notes, bills, references] = await Promise.all([
    readWhere(client, ["Delivery Note"], schemas.deliveryNote, parentsOf(deliveryRows)),
    readWhere(client, ["Sales Invoice"], schemas.invoice, parentsOf(invoiceRows)),
    readWhere(client, ["Payment Entry Reference", "Payment Entry"], schemas.reference, ["reference_name", paidFor]),
  ])
  const others = references.filter(({ parent }) => !namesOf(ownPayments).includes(parent))
  const entries = [...ownPayments, ...(await readWhere(client, ["Payment Entry"], schemas.payment, parentsOf(others)))]
  entries.sort((a, b) => a.creation.localeCompare(b.creation))

  const versionsOf = Map.groupBy(all, (head) => head.medusa_order_id)
  const books = new Map<string, Documents>()
  for (const shopOrder of orders) {
    const versions = versionsOf.get(shopOrder.id) ?? []
    const order = currentOf(versions.filter((head) => !head.medusa_event_id))
    if (!order) continue
    const linked = versions.filter((head) => head.medusa_event_id)
    const names = namesOf([order, ...linked])
    const sizes = new Map([order, ...linked].flatMap(({ items }) => items).map((row) => [row.name, row.medusa_unit_size || 1]))
    // A row that has been taken off its Sales Order was in the unit that the shop sells.
    const counted = <Child extends Row>(row: Child): Child & { units: number } => ({
      ...row,
      units: row.stock_qty / (row.so_detail ? (sizes.get(row.so_detail) ?? (row.conversion_factor || 1)) : 1),
    })
    const deliveries = withRows(notes, deliveryRows.filter((row) => names.includes(row.against_sales_order)).map(counted))
    const invoices = withRows(bills, invoiceRows.filter((row) => names.includes(row.sales_order)).map(counted))
    const movements = movementsOf(shopOrder)
    const isOwn = (entry: (typeof entries)[number]): boolean => movements.includes(entry.medusa_capture_id ?? "")
    const targets = [...names, ...namesOf(invoices), ...namesOf(entries.filter(isOwn))]
    const payments = withRows(entries, references.filter((row) => targets.includes(row.reference_name)), isOwn)
    books.set(shopOrder.id, { order, linked, deliveries, invoices, payments })
  }
  return books
}

export async function readDocuments(client: ErpnextClient, order: ShopOrder): Promise<Documents | null> {
  return (await readBooks(client, [order])).get(order.id) ?? null
}
