import { z } from "@medusajs/framework/zod"
import { amount, check, named, text } from "../../client/fields"

const document = named.extend({
  docstatus: z.number(),
  status: z.string(),
  creation: z.string(),
  amended_from: text,
  /** Set on the connector's own deliveries, invoices and linked orders. */
  medusa_event_id: text,
  /** Set while it is the connector's draft. */
  medusa_export_key: text,
})
const totals = {
  customer: text,
  company: text,
  currency: z.string(),
  conversion_rate: amount,
  total: amount,
  grand_total: amount,
  rounded_total: amount,
  base_grand_total: amount,
  base_rounded_total: amount,
}

const row = named.extend({
  parent: z.string(),
  item_code: text,
  warehouse: text,
  qty: amount,
  stock_qty: amount,
  conversion_factor: amount,
  rate: amount,
  amount,
  item_tax_template: text,
  item_tax_rate: text,
})
export const orderRow = row.extend({ billed_amt: amount, delivered_qty: amount, medusa_unit_size: amount })
export const deliveryRow = row.extend({ against_sales_order: z.string(), so_detail: text, dn_detail: text })
export const invoiceRow = row.extend({ sales_order: z.string(), so_detail: text, sales_invoice_item: text, income_account: text, cost_center: text })
export const reference = named.extend({ parent: z.string(), reference_name: z.string(), allocated_amount: amount })

export const salesOrder = document.extend({ ...totals, medusa_order_id: text, advance_paid: amount })
const posted = { posting_date: text, is_return: check, return_against: text }
export const deliveryNote = document.extend({ ...posted, lr_no: text, transporter_name: text })
export const invoice = document.extend({
  ...totals,
  ...posted,
  update_stock: check,
  outstanding_amount: amount,
  party_account_currency: text,
  debit_to: text,
})
export const payment = document.extend({
  payment_type: z.string(),
  /** The capture or the refund that it was made for. */
  medusa_capture_id: text,
  paid_from: text,
  paid_to: text,
  paid_from_account_currency: text,
  paid_to_account_currency: text,
  source_exchange_rate: amount,
  unallocated_amount: amount,
})

/** `units` counts as Medusa's quantity does, whatever the row's unit of measure. */
type Counted<Row extends z.ZodType> = z.output<Row> & { units: number }

export type SalesOrder = z.output<typeof salesOrder> & { items: Counted<typeof orderRow>[] }
/** `rows` are only those that belong to the order; a document may cover several orders. */
export type DeliveryNote = z.output<typeof deliveryNote> & { rows: Counted<typeof deliveryRow>[] }
export type Invoice = z.output<typeof invoice> & { rows: Counted<typeof invoiceRow>[] }
export type Payment = z.output<typeof payment> & { rows: z.output<typeof reference>[] }
export type Document = z.output<typeof document>

/** Everything that belongs to an order, drafts and cancelled documents too, oldest first. */
export type Documents = {
  order: SalesOrder
  /** The Sales Orders for what was added later. */
  linked: SalesOrder[]
  deliveries: DeliveryNote[]
  invoices: Invoice[]
  payments: Payment[]
}

export const isSubmitted = ({ docstatus }: { docstatus: number }): boolean => docstatus === 1

export const submittedOrders = ({ order, linked }: Documents): SalesOrder[] => [order, ...linked].filter(isSubmitted)
