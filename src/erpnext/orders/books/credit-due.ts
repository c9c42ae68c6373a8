import { sum, toMinor } from "../plan/money"
import { soldTotal } from "../read-order"
import { balanceOf, billedBy, conversionSlack, totalOf } from "../state/balance"
import { isSubmitted } from "../state/documents"
import { openCredit } from "./open-items"
import { ships } from "./plan-invoices"
import { deliveredOf, type Position, worthOf } from "./positions"
import { type Standing, toStanding } from "./standing"
import { chargedFor, isCanceled, refundedOn, withRequestedBack } from "./wanted"

/** A row's units that were invoiced and are no longer sold, credited or not. */
export function droppedUnits(standing: Standing, row: Position): number {
  if (!standing.isPlain && !isCanceled(standing.order)) return 0
  // Where invoices follow shipments, a returned unit's invoice does not stand for one that is still to ship.
  const isByShipment = standing.settings.invoice_on === "shipped" && ships(standing, row)
  return Math.max(row.billed - row.kept, isByShipment ? Math.min(row.returned, row.billed - deliveredOf(row)) : 0, 0)
}

/** What Medusa has taken off the order, over and above whole units. What staff have changed is left as it is. */
function reductionOf({ order, positions, lines, booked, isAsLeft, isPlain }: Standing): number {
  if (!isPlain) return soldTotal(order) - chargedFor(order, lines)
  return isAsLeft ? worthOf(positions) - chargedFor(order, lines) : order.credit_line_total + booked.allowance
}

/** In minor units: what Medusa has taken off and ERPNext has not. Below 0 if ERPNext has taken off more. */
export function uncredited(standing: Standing): number {
  const { order, documents, positions, currency, isPlain } = standing
  const invoices = documents.invoices.filter(isSubmitted)
  if (isCanceled(order)) return toMinor(billedBy(invoices), currency)
  const dropped = sum(positions.map((row) => droppedUnits(standing, row) * row.rate))
  const roundedOff = invoices.filter((each) => isPlain && each.medusa_event_id && !each.is_return)
  const given =
    sum(roundedOff.map((each) => each.total - totalOf(each))) - billedBy(invoices.filter((each) => each.is_return))
  return toMinor(dropped + reductionOf(standing) - given, currency)
}

/** In minor units: the refunds that ERPNext lacks, and that no credit note or advance is open for. */
function uncovered({ order, documents, currency }: Standing): number {
  const { paid, refunded } = balanceOf(documents)
  const missing = Math.min(refundedOn(order) - refunded, paid) - openCredit(documents)
  return missing > conversionSlack(documents) ? toMinor(missing, currency) : 0
}

/** The amount to credit now, in minor units, and the order as it is credited. */
export function creditDue(given: Standing): { standing: Standing; amount: number } {
  const { documents, currency, lines } = given
  // A return can be refunded before it arrives.
  const isAhead = uncovered(given) > Math.max(uncredited(given), 0) && lines.some((line) => line.requested > 0)
  const standing = isAhead ? toStanding(given, withRequestedBack(lines)) : given
  return {
    standing,
    amount: Math.max(Math.min(uncredited(standing), toMinor(billedBy(documents.invoices), currency)), 0),
  }
}
