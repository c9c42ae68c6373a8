import { refuse } from "../core/errors"
import type { Site } from "../core/site"
import { blank, type Doc, type Plugin, rowsOf } from "../core/types"
import { issueStock, stockOf } from "../doctypes/batches"
import { moveStock } from "../doctypes/stock"
import { reserve } from "./reservations"
import { mapDoc, rowsAgainst, selling } from "./selling"
import { total } from "./totals"

const MODULE = "erpnext.selling.doctype.sales_order.sales_order"
const CHANGE = { event: "on_change" }

const undelivered = (site: Site, row: Doc): number =>
  Number(row.qty) - total(rowsAgainst(site, "Delivery Note", "so_detail", row.name), "qty")
const unbilled = (site: Site, row: Doc): number =>
  Number(row.qty) -
  total(
    rowsAgainst(site, "Sales Invoice", "so_detail", row.name).filter(({ qty }) => Number(qty) > 0),
    "qty",
  )

/** `held` closes the order or puts it on hold, and null opens it again. */
function restate(site: Site, name: unknown, held?: string | null): void {
  const order = site.get("Sales Order", name)
  const [toDeliver, toBill] = [undelivered, unbilled].map((left) =>
    rowsOf(order, "items").some((row) => left(site, row) > 0),
  )
  const open = toDeliver ? (toBill ? "To Deliver and Bill" : "To Deliver") : toBill ? "To Bill" : "Completed"
  const kept = held === undefined ? ["Closed", "On Hold"].find((one) => one === order.status) : held
  const items = rowsOf(order, "items").map((row) => {
    const returns = rowsAgainst(site, "Delivery Note", "so_detail", row.name).filter(({ qty }) => Number(qty) < 0)
    return {
      ...row,
      delivered_qty: Number(row.qty) - undelivered(site, row),
      returned_qty: Math.abs(total(returns, "qty")),
    }
  })
  reserve(site, order, -1)
  reserve(
    site,
    site.set("Sales Order", name, { status: order.docstatus === 2 ? "Cancelled" : (kept ?? open), items }, CHANGE),
    1,
  )
}

export function restateOrders(site: Site, doc: Doc, field: string): void {
  for (const name of new Set(rowsOf(doc, "items").map((row) => row[field]))) if (name) restate(site, name)
}

/** Counts the customer's unbilled orders, less what they have paid. */
function checkCreditLimit(site: Site, { customer, company }: Doc): void {
  const limit = rowsOf(site.get("Customer", customer), "credit_limits").find((row) => row.company === company)
  if (!limit?.credit_limit || limit.bypass_credit_limit_check) return
  const paid = total(site.find("Payment Entry", { party: customer, docstatus: 1 }), "paid_amount")
  const owed = total(site.find("Sales Order", { customer, docstatus: 1 }), "base_grand_total") - paid
  if (owed <= Number(limit.credit_limit)) return
  refuse(
    `Credit limit has been crossed for customer ${customer} (${owed.toFixed(1)}/${Number(limit.credit_limit).toFixed(1)})`,
  )
}

function book(site: Site, order: Doc, sign: number): void {
  if (sign > 0) checkCreditLimit(site, order)
  restate(site, order.name)
  for (const name of new Set(rowsOf(order, "items").map((row) => row.prevdoc_docname))) {
    if (name) site.set("Quotation", name, { status: sign > 0 ? "Ordered" : "Open" }, CHANGE)
  }
}

function cancelOrder(order: Doc, site: Site): void {
  if (order.status === "Closed") refuse("Closed order cannot be cancelled. Unclose to cancel.")
  for (const [doctype, field] of [
    ["Sales Invoice", "sales_order"],
    ["Delivery Note", "against_sales_order"],
  ]) {
    const [row] = rowsAgainst(site, doctype, field, order.name)
    if (!row) continue
    refuse(
      `Cannot delete or cancel because Sales Order ${order.name} is linked with ${doctype} ${row.parent}`,
      "LinkExistsError",
    )
  }
  for (const { parent } of rowsAgainst(site, "Payment Entry", "reference_name", order.name, "references")) {
    const references = rowsOf(site.get("Payment Entry", parent), "references").filter(
      (row) => row.reference_name !== order.name,
    )
    site.set("Payment Entry", parent, { references })
  }
  book(site, order, -1)
}

function deliver(site: Site, note: Doc, sign: number): void {
  for (const row of rowsOf(note, "items"))
    for (const { item_code, qty } of stockOf(site, row, sign * Number(row.stock_qty)))
      issueStock(site, item_code, String(row.warehouse), qty)
  site.set("Delivery Note", note.name, { status: sign < 0 ? "Cancelled" : "To Bill" })
  restateOrders(site, note, "against_sales_order")
}

const CUSTOMER = { links: { customer: "Customer" }, required: ["customer"] }

export const orders: Plugin = {
  doctypes: [
    ...selling(
      "Sales Order",
      "SAL-ORD",
      {
        ...CUSTOMER,
        fields: blank("customer", "transaction_date", "delivery_date"),
        validate(doc) {
          if (!doc.delivery_date) refuse("Please enter Delivery Date")
          doc.status = "Draft"
          for (const row of rowsOf(doc, "items")) row.delivered_qty = 0
        },
        onSubmit: (doc, site) => book(site, doc, 1),
        onCancel: cancelOrder,
        onTrash: (doc, site) => {
          // Deleting the newest draft frees its number.
          const [prefix, number] = [doc.name.slice(0, -5), Number(doc.name.slice(-5))]
          if (site.series.get(prefix) === number) site.series.set(prefix, number - 1)
        },
      },
      { prevdoc_docname: null, delivered_qty: 0, returned_qty: 0, delivered_by_supplier: 0 },
    ),
    ...selling(
      "Delivery Note",
      "MAT-DN",
      {
        ...CUSTOMER,
        fields: { ...blank("customer", "lr_no", "transporter_name", "return_against"), is_return: 0 },
        onSubmit: (doc, site) => deliver(site, doc, 1),
        onCancel: (doc, site) => deliver(site, doc, -1),
      },
      blank("against_sales_order", "so_detail"),
    ),
    {
      name: "Stock Entry",
      submittable: true,
      fields: blank("stock_entry_type"),
      tables: { items: "Stock Entry Detail" },
      onSubmit: (doc, site) => {
        for (const { item_code, qty, t_warehouse, batch_no } of rowsOf(doc, "items")) {
          moveStock(site, String(item_code), {
            actual: Number(qty),
            warehouse: String(t_warehouse),
            batch_no: String(batch_no ?? ""),
          })
        }
      },
    },
    { name: "Stock Entry Detail", isChild: true, fields: { ...blank("item_code", "t_warehouse", "batch_no"), qty: 0 } },
  ],
  methods: {
    [`${MODULE}.update_status`]: ({ name, status }, site) =>
      restate(site, name, status === "Draft" ? null : String(status)),
    [`${MODULE}.make_delivery_note`]: ({ source_name }, site) =>
      mapDoc(site, site.get("Sales Order", source_name), "Delivery Note", (row) => ({
        qty: undelivered(site, row),
        against_sales_order: row.parent,
        so_detail: row.name,
      })),
    [`${MODULE}.make_sales_invoice`]: ({ source_name }, site) =>
      mapDoc(site, site.get("Sales Order", source_name), "Sales Invoice", (row) => ({
        qty: unbilled(site, row),
        sales_order: row.parent,
        so_detail: row.name,
      })),
    "erpnext.stock.doctype.delivery_note.delivery_note.make_sales_return": ({ source_name }, site) => ({
      ...mapDoc(site, site.get("Delivery Note", source_name), "Delivery Note", (row) => ({ qty: -Number(row.qty) })),
      is_return: 1,
      return_against: source_name,
    }),
  },
}
