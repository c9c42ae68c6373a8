import { sum, toMinor } from "../plan/money"
import { balanceOf, conversionSlack } from "../state/balance"
import { deliveredOf, ofItem, type Position } from "./positions"
import type { Standing } from "./standing"
import { capturedOn, chargedFor, isCanceled, refundedOn, withRequestedBack } from "./wanted"

export type PlannedInvoice = { order: string; rows: { row: Position; units: number }[] }

/** On either side. A return that is on its way need not be paid for. */
export function isPaid({ order, documents, lines, currency }: Standing): boolean {
  const booked = balanceOf(documents)
  const inErpnext = booked.paid - Math.max(refundedOn(order) - booked.refunded, 0) + conversionSlack(documents)
  const paid = Math.max(capturedOn(order) - refundedOn(order), inErpnext)
  return toMinor(paid, currency) >= toMinor(chargedFor(order, withRequestedBack(lines)), currency)
}

export const ships = ({ lines }: Standing, row: Position): boolean =>
  ofItem(lines, row.item_code).some((line) => line.ships)

/** The units of a row that should be on an invoice by now. */
export function dueUnits(standing: Standing): (row: Position) => number {
  const { order, settings, positions, isPlain } = standing
  if (isCanceled(order) || settings.invoice_on === "never") return () => 0
  // ERPNext repeats a fixed charge on every partial invoice, so an order that may have one gets a single invoice.
  const all = (row: Position): number => (isPlain ? row.kept : row.ordered)
  const goods = positions.filter((row) => ships(standing, row))
  if (settings.invoice_on === "paid" || !goods.length) return isPaid(standing) ? all : () => 0
  if (!goods.some((row) => row.shipped > 0)) return () => 0
  return (row) => {
    if (!isPlain) return all(row)
    if (goods.includes(row)) return Math.min(row.kept, deliveredOf(row))
    // Shipping and services go on the invoice for their order's first shipment.
    const beside = goods.filter((each) => each.order === row.order && each.kept + each.shipped > 0)
    return !beside.length || beside.some((each) => each.shipped > 0) ? row.kept : 0
  }
}

/** The units that count as invoiced. A credit note by staff, or one ahead of a return, is no reason to invoice again. */
function invoicedUnits({ lines, isPlain }: Standing, row: Position): number {
  const requested = sum(ofItem(lines, row.item_code).map((line) => line.requested))
  const ahead = Math.min(requested, Math.max(row.ownCredited - row.returned, 0))
  return isPlain ? row.billed - Math.max(row.ownCredited - ahead, Math.min(row.credited, row.returned)) : row.billed
}

/** One for each Sales Order that has something to invoice. */
export function planInvoices(standing: Standing): PlannedInvoice[] {
  const due = dueUnits(standing)
  const rows = standing.positions
    .map((row) => ({ row, units: due(row) - invoicedUnits(standing, row) }))
    .filter(({ row, units }) => row.ordered > 0 && units > 1e-9)
  return [...Map.groupBy(rows, ({ row }) => row.order)].map(([order, own]) => ({ order, rows: own }))
}
