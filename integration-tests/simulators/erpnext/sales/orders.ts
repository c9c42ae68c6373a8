import { refuse } from "../core/errors"
import type { Site } from "../core/site"
import { blank, type Doc, type Plugin, rowsOf, type Values } from "../core/types"
import { issueStock, stockOf } from "../doctypes/batches"
import { moveStock } from "../doctypes/stock"
import { mapReturn, POSTED, validatePosted } from "./posting"
import { paymentsTo, unlink } from "./receivables"
import { reserve } from "./reservations"
import { mapDoc, rowsAgainst, selling } from "./selling"
import { total } from "./totals"

const MODULE = "erpnext.selling.doctype.sales_order.sales_order"
const CHANGE = { event: "on_change" }

const undelivered = (row: Doc): number => Number(row.qty) - Number(row.delivered_qty)
const unbilled = (row: Doc): number => Number((Number(row.amount) - Number(row.billed_amt)).toFixed(6))

/** A credit note counts only if it says so. */
function billedOn(site: Site, row: Doc): number {
  const counts = ({ is_return, update_billed_amount_in_sales_order }: Doc): unknown =>
    !is_return || update_billed_amount_in_sales_order
  const rows = rowsAgainst(site, "Sales Invoice", "so_detail", row.name).filter(({ parent }) =>
    counts(site.get("Sales Invoice", parent)),
  )
  return Number(total(rows, "amount").toFixed(6))
}

/** `held` closes the order or puts it on hold, and null opens it again. `changes` replace its stored values. */
export function restate(site: Site, name: unknown, held?: string | null, changes: Values = {}): void {
  const before = site.get("Sales Order", name)
  const order = { ...before, ...changes }
  const items = rowsOf(order, "items").map((row) => {
    const moved = rowsAgainst(site, "Delivery Note", "so_detail", row.name)
    const returned_qty = Math.abs(
      total(
        moved.filter(({ qty }) => Number(qty) < 0),
        "qty",
      ),
    )
    return { ...row, delivered_qty: total(moved, "qty"), returned_qty, billed_amt: billedOn(site, row) }
  })
  for (const row of items.filter((each) => undelivered(each) < 0 || unbilled(each) < 0))
    refuse(`This document is over limit for item ${(row as Doc).item_code}.`, "OverAllowanceError")
  const toDeliver = !order.skip_delivery_note && items.some((row) => undelivered(row) > 0)
  const toBill = items.some((row) => unbilled(row) > 0)
  const open = toDeliver ? (toBill ? "To Deliver and Bill" : "To Deliver") : toBill ? "To Bill" : "Completed"
  const kept = held === undefined ? ["Closed", "On Hold"].find((one) => one === order.status) : held
  const status = order.docstatus === 2 ? "Cancelled" : (kept ?? open)
  reserve(site, before, -1)
  reserve(site, site.set("Sales Order", name, { ...changes, status, items }, CHANGE), 1)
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
  for (const { parent } of paymentsTo(site, order.name)) unlink(site, parent, order.name)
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
        fields: { ...blank("customer", "transaction_date", "delivery_date"), advance_paid: 0, skip_delivery_note: 0 },
        validate(doc) {
          if (!doc.delivery_date && !doc.skip_delivery_note) refuse("Please enter Delivery Date")
          doc.status = "Draft"
          doc.advance_paid = 0
          for (const row of rowsOf(doc, "items"))
            Object.assign(row, { delivered_qty: 0, returned_qty: 0, billed_amt: 0 })
        },
        onSubmit: (doc, site) => book(site, doc, 1),
        onCancel: cancelOrder,
        onTrash: (doc, site) => {
          // Deleting the newest draft frees its number.
          const [prefix, number] = [doc.name.slice(0, -5), Number(doc.name.slice(-5))]
          if (site.series.get(prefix) === number) site.series.set(prefix, number - 1)
        },
      },
      {
        prevdoc_docname: null,
        delivery_date: null,
        billed_amt: 0,
        delivered_qty: 0,
        returned_qty: 0,
        delivered_by_supplier: 0,
      },
    ),
    ...selling(
      "Delivery Note",
      "MAT-DN",
      {
        ...CUSTOMER,
        fields: { ...POSTED.fields, ...blank("lr_no", "transporter_name") },
        noCopy: POSTED.noCopy,
        validate: (doc, site) => validatePosted(site, doc, "dn_detail", "against_sales_order"),
        onSubmit: (doc, site) => deliver(site, doc, 1),
        onCancel: (doc, site) => deliver(site, doc, -1),
      },
      blank("against_sales_order", "so_detail", "dn_detail"),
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
        qty: undelivered(row),
        against_sales_order: row.parent,
        so_detail: row.name,
      })),
    [`${MODULE}.make_sales_invoice`]: ({ source_name }, site) =>
      mapDoc(
        site,
        site.get("Sales Order", source_name),
        "Sales Invoice",
        (row) => ({
          qty:
            row.rate && row.billed_amt
              ? Number((unbilled(row) / Number(row.rate)).toFixed(6))
              : Number(row.qty) - Number(row.returned_qty),
          ...{ sales_order: row.parent, so_detail: row.name, income_account: "Sales - ET" },
        }),
        (row) => !row.amount || unbilled(row) > 0,
      ),
    "erpnext.stock.doctype.delivery_note.delivery_note.make_sales_return": ({ source_name }, site) =>
      mapReturn(site, site.get("Delivery Note", source_name), "dn_detail"),
  },
}
