import type { Sync } from "../../resolve"
import { uncredited } from "../books/credit-due"
import { movementsOf } from "../books/movements"
import { openAdvances, type OpenItem } from "../books/open-items"
import { type PlannedInvoice, planInvoices } from "../books/plan-invoices"
import { spread } from "../books/positions"
import type { Standing } from "../books/standing"
import { minorUnits, ROUNDING, roundMoney, sum } from "../plan/money"
import { paymentsOf } from "../read-order"
import { conversionSlack, totalOf } from "../state/balance"
import { submittedOrders } from "../state/documents"
import { bookDocument } from "./book-document"
import { bookEach } from "./book-each"
import type { Ledger } from "./ledger"
import { mapFrom, pickRows, postedOn, postingDay, reopen, SALES_ORDER } from "./mapping"

type Doc = Record<string, unknown>

const doctype = "Sales Invoice"

/** When the invoice fell due: at the last shipment or capture, or else when the order was placed. */
function dueAt({ order, settings }: Standing): string {
  const shipments = movementsOf(order).filter(({ kind }) => kind === "shipment")
  const captures = paymentsOf(order).flatMap((payment) => payment.captures)
  const times =
    settings.invoice_on === "shipped" ? shipments.map(({ at }) => at) : captures.map((each) => each.created_at)
  return [order.created_at, ...times].sort().at(-1)!
}

/** The order's own advances. "Allocate automatically" would take the customer's other payments too. */
function allocate({ documents }: Standing, total: number, rate: number): Doc {
  const advances = openAdvances(documents)
  const [open, worth] = [sum(advances.map(({ amount }) => amount)), sum(advances.map(({ value }) => value))]
  const isConverted = advances.some(({ currency }) => currency !== documents.order.currency)
  // The last of several converted invoices gets the rate at which it takes what is left, and no cent stays open.
  const isRest = isConverted && total > 0 && Math.abs(worth - total) <= 2 * conversionSlack(documents)
  const owed = isRest ? open : isConverted ? Math.floor(total * rate * 1000 + 1e-6) / 1000 : total
  const toRow = ({ row, units }: { row: OpenItem; units: number }): Doc => ({
    ...{ reference_type: row.doctype, reference_name: row.name, reference_row: row.row },
    ...{ advance_amount: row.amount, allocated_amount: units, ref_exchange_rate: row.exchange_rate },
  })
  return {
    allocate_advances_automatically: 0,
    advances: spread(advances, owed, ({ amount }) => amount).map(toRow),
    ...(isRest && Math.abs(total * rate - open) >= 0.0005 && { conversion_rate: Number((open / total).toFixed(9)) }),
  }
}

async function invoice(sync: Sync, planned: PlannedInvoice, standing: Standing): Promise<void> {
  const { documents, positions, currency, isPlain } = standing
  const order = submittedOrders(documents).find(({ name }) => name === planned.order)!
  const picked = order.items.flatMap((row) =>
    planned.rows.filter((each) => each.row.name === row.name).map(({ units }) => ({ row, units })),
  )
  const rest = isPlain ? uncredited(standing) : 0
  const rows = roundMoney(sum(planned.rows.map(({ row, units }) => row.rate * units)), currency)
  const discount = Math.abs(rest) <= ROUNDING && rest / minorUnits(currency) < rows ? rest / minorUnits(currency) : 0
  const isWhole = picked.length === order.items.length && picked.every(({ row, units }) => units === row.units)
  const total = isPlain ? roundMoney(rows - discount, currency) : isWhole ? totalOf(order) : undefined

  await reopen(sync, order.name, positions)
  const bill = await mapFrom(sync, `${SALES_ORDER}.make_sales_invoice`, order.name)
  const doc = {
    ...{ ...bill, ...postedOn(await postingDay(sync, dueAt(standing))), due_date: null },
    ...{ items: pickRows(bill, "so_detail", picked), packed_items: [] },
    ...(isPlain && { apply_discount_on: "Grand Total", discount_amount: discount }),
    ...allocate(standing, total ?? 0, order.conversion_rate),
  }
  await bookDocument(sync, { doctype, event: `${standing.order.id}:invoice`, existing: documents.invoices, doc, total })
}

export function sendInvoices(ledger: Ledger): Promise<void> {
  return bookEach(
    ledger,
    { doctype, among: ({ invoices }) => invoices.filter((each) => !each.is_return) },
    (standing) => planInvoices(standing)[0],
    (planned, standing) => invoice(ledger.sync, planned, standing),
  )
}
