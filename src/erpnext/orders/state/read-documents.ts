import { z } from "@medusajs/framework/zod"
import type { ErpnextClient, Filter } from "../../client/client"
import { ErpnextError } from "../../client/error"
import { amount, check, named, text } from "../../client/fields"

const document = named.extend({ docstatus: z.number(), status: z.string(), creation: z.string() })
const totals = {
  currency: z.string(),
  conversion_rate: amount,
  total: amount,
  grand_total: amount,
  rounded_total: amount,
  base_grand_total: amount,
  base_rounded_total: amount,
}
const row = z.object({ parent: z.string(), item_code: text, stock_qty: amount, amount })

const salesOrder = document.extend({ ...totals, items: z.array(row) })
const deliveryNote = document.extend({ is_return: check, lr_no: text, transporter_name: text })
const invoice = document.extend({
  ...totals,
  is_return: check,
  update_stock: check,
  outstanding_amount: amount,
  party_account_currency: text,
})
const payment = document.extend({
  payment_type: z.string(),
  paid_from_account_currency: text,
  paid_to_account_currency: text,
})
const reference = z.object({ parent: z.string(), reference_name: z.string(), allocated_amount: amount })

/** `rows` are only those that belong to the order; a document may cover several orders. */
type WithRows<Head extends z.ZodType, Row extends z.ZodType> = z.output<Head> & { rows: z.output<Row>[] }

export type Invoice = WithRows<typeof invoice, typeof row>
export type Documents = {
  order: z.output<typeof salesOrder>
  deliveries: WithRows<typeof deliveryNote, typeof row>[]
  invoices: Invoice[]
  payments: WithRows<typeof payment, typeof reference>[]
}

async function readByRows<Head extends { name: string }, Row extends { parent: string }>(
  client: ErpnextClient,
  [doctype, head]: [string, z.ZodObject & z.ZodType<Head>],
  [child, childRow]: [string, z.ZodObject & z.ZodType<Row>],
  filter: Filter,
): Promise<(Head & { rows: Row[] })[]> {
  const rows = (await client.list(child, childRow, { parent: doctype, filters: [filter] })) as Row[]
  if (!rows.length) return []
  const filters: Filter[] = [["name", "in", [...new Set(rows.map(({ parent }) => parent))]]]
  const heads = (await client.list(doctype, head, { filters, order_by: "creation asc" })) as Head[]
  return heads.map((each) => ({ ...each, rows: rows.filter(({ parent }) => parent === each.name) }))
}

/** Everything linked to a Sales Order, drafts and cancelled documents too. It follows rows, not custom fields. */
export async function readDocuments(client: ErpnextClient, name: string): Promise<Documents> {
  const order = await client.get("Sales Order", name, salesOrder)
  if (!order) throw new ErpnextError(`Sales Order ${name} was deleted while it was being read.`, { transient: true })
  const deliveries = await readByRows(
    client,
    ["Delivery Note", deliveryNote],
    ["Delivery Note Item", row],
    ["against_sales_order", "=", name],
  )
  const invoices = await readByRows(
    client,
    ["Sales Invoice", invoice],
    ["Sales Invoice Item", row],
    ["sales_order", "=", name],
  )
  const paidFor = [name, ...invoices.map((each) => each.name)]
  const payments = await readByRows(
    client,
    ["Payment Entry", payment],
    ["Payment Entry Reference", reference],
    ["reference_name", "in", paidFor],
  )
  return { order, deliveries, invoices, payments }
}

export const isSubmitted = ({ docstatus }: { docstatus: number }): boolean => docstatus === 1
