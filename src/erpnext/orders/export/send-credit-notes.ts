import type { Sync } from "../../resolve"
import { type PlannedCredit, planCreditNote } from "../books/plan-credit-note"
import type { Standing } from "../books/standing"
import { ADJUSTMENT_ITEM, ensureAdjustmentItem, SHIPPING_ITEM } from "../masters"
import { minorUnits, roundMoney, sum } from "../plan/money"
import { paymentsOf } from "../read-order"
import { bookDocument } from "./book-document"
import { bookEach } from "./book-each"
import type { Ledger } from "./ledger"
import { type Mapped, mapFrom, pickRows, postedOn, postingDay } from "./mapping"

type Doc = Record<string, unknown>

const MAKE_RETURN = "erpnext.accounts.doctype.sales_invoice.sales_invoice.make_sales_return"
const doctype = "Sales Invoice"

function lastEventAt({ order }: Standing): string {
  const refunds = paymentsOf(order).flatMap((payment) => payment.refunds.map((each) => each.created_at))
  return [order.canceled_at ?? order.created_at, ...refunds, ...order.changes.map((each) => each.confirmed_at)].sort().at(-1)!
}

/** Its row refers to no row of the invoice, so the units can still be returned. */
function toAmountRow({ like, amount }: PlannedCredit["amounts"][number], unit: number, index: number): Doc {
  const isShipping = like.item_code === SHIPPING_ITEM
  const { sales_order, item_tax_template, income_account, cost_center } = like
  return {
    ...{ item_code: isShipping ? SHIPPING_ITEM : ADJUSTMENT_ITEM, qty: -1, rate: amount / unit, price_list_rate: amount / unit },
    // ERPNext may refuse a repeated item unless the descriptions differ.
    description: `${isShipping ? "Shipping refund" : "Refund"}${index ? ` (${index + 1})` : ""}`,
    ...{ sales_order, item_tax_template, income_account, cost_center },
  }
}

/** The invoice's percentages, included in the rates, and a row for each account that only an amount needs. */
function taxesFor({ taxes }: Mapped, { amounts }: PlannedCredit): Doc[] {
  const own = taxes.filter((tax) => tax.charge_type !== "Actual").map((tax): Doc => ({ ...tax, included_in_print_rate: 1 }))
  const needed = amounts.flatMap(({ like }) => Object.entries(JSON.parse(like.item_tax_rate ?? "{}") as Doc))
  const missing = new Set(needed.filter(([account, rate]) => Number(rate) && own.every((tax) => tax.account_head !== account)).map(([account]) => account))
  const added = [...missing].map((account_head) => ({ charge_type: "On Net Total", account_head, description: "Tax", rate: 0, included_in_print_rate: 1 }))
  return [...own, ...added]
}

async function credit(sync: Sync, planned: PlannedCredit, standing: Standing): Promise<void> {
  const { invoice, units, amounts } = planned
  const { currency, documents } = standing
  const unit = minorUnits(currency)
  if (amounts.length) await ensureAdjustmentItem(sync)
  const note = await mapFrom(sync, MAKE_RETURN, invoice.name)
  const rows = sum(units.map(({ row, units }) => (row.amount * units) / row.units)) + sum(amounts.map(({ amount }) => amount)) / unit
  const total = -planned.total / unit
  const doc = {
    ...{ ...note, ...postedOn(await postingDay(sync, lastEventAt(standing), invoice.posting_date), { isReturn: true }) },
    items: [
      ...pickRows(note, "sales_invoice_item", units.map(({ row, units }) => ({ row, units: -units }))),
      ...amounts.map((each, index) => toAmountRow(each, unit, index)),
    ],
    taxes: taxesFor(note, planned),
    ...{ apply_discount_on: "Grand Total", additional_discount_percentage: 0, discount_amount: roundMoney(-rows - total, currency) },
    // The mapper copies the invoice's advances without their references, which ERPNext then refuses.
    ...{ advances: [], allocate_advances_automatically: 0, packed_items: [], due_date: null, disable_rounded_total: 1 },
    // The first leaves the amount open for its refund, and the second lets the Sales Order's quantity be lowered.
    ...{ update_outstanding_for_self: 1, update_billed_amount_in_sales_order: 1, update_stock: 0 },
  }
  await bookDocument(sync, { doctype, event: `${standing.order.id}:credit`, existing: documents.invoices, doc, total })
}

export function sendCreditNotes(ledger: Ledger): Promise<void> {
  return bookEach(
    ledger,
    { doctype, among: ({ invoices }) => invoices.filter((each) => each.is_return) },
    planCreditNote,
    (planned, standing) => credit(ledger.sync, planned, standing),
  )
}
