import { distinct } from "../../../helpers/lists"
import { ADJUSTMENT_ITEM } from "../masters"
import { minorUnits, ROUNDING, sum, toMinor } from "../plan/money"
import { advancesOn } from "./open-items"
import { deliveredOf, ofItem, type Position, spread } from "./positions"
import { creditedForPrice } from "./price-gaps"
import type { Standing } from "./standing"
import { keyOf, valueOf } from "./wanted"

/** Amounts are in minor units. */
export type Addition = {
  id?: string
  item_code: string | null
  title: string
  tax_rate: number
  quantity: number
  amount: number
}
export type PlannedEdit = {
  /** For a linked Sales Order. A row that is added to a submitted one would get no tax. */
  additions: Addition[]
  /** By row. */
  rates: Map<string, number>
  allowance: number
}

/** The units that no Sales Order has, at the prices of the newest lines. A closed order delivers nothing more. */
function planAdditions({ lines, positions, currency }: Standing): Addition[] {
  return [...Map.groupBy(lines, (line) => keyOf(line.item_code))].flatMap(([code, own]) => {
    const isLost = (row: Position): boolean => row.isClosed && own.some((line) => line.ships)
    const had = sum(
      ofItem(positions, code).map((row) => (isLost(row) ? Math.min(row.kept, deliveredOf(row)) : row.kept)),
    )
    return spread(own.toReversed(), sum(own.map((line) => line.kept)) - had, (line) => line.kept).map(
      ({ row, units }) => ({
        ...{ id: row.id, item_code: row.item_code, title: row.title, tax_rate: row.tax_rate, quantity: units },
        amount: toMinor((row.value * units) / row.kept, currency),
      }),
    )
  })
}

/** What makes the Sales Orders worth what the order is. Lower quantities are left to `planTrim`, after the credit note. */
export function planEdit(standing: Standing): PlannedEdit {
  const { lines, positions, currency, documents } = standing
  // An order cannot shrink below an advance by staff.
  const isUntouched = (row: Position): boolean =>
    row.kept > 0 &&
    !row.billed &&
    !row.shipped &&
    !row.isClosed &&
    advancesOn(documents, row.order).every(({ payment }) => payment.medusa_capture_id)
  const additions = planAdditions(standing)
  const rates = new Map<string, number>()
  const rateOf = (row: Position): number => rates.get(row.name) ?? row.rate * minorUnits(currency)
  const keptOf = (row: Position): number =>
    row.isClosed && ofItem(lines, row.item_code).some((line) => line.ships)
      ? Math.min(row.kept, deliveredOf(row))
      : row.kept
  const shortBy = (isIt: (one: { item_code: string | null; tax_rate: number }) => boolean): number =>
    toMinor(valueOf(lines.filter(isIt)), currency) -
    Math.round(sum(positions.filter(isIt).map((row) => keptOf(row) * rateOf(row)))) -
    sum(additions.filter(isIt).map(({ amount }) => amount))

  // A changed price. The rate is rounded up, and the invoice gives the difference back.
  for (const code of distinct(lines.map((line) => keyOf(line.item_code)))) {
    const short = shortBy((one) => keyOf(one.item_code) === code)
    const rows = ofItem(positions, code).filter(isUntouched)
    const [units, worth] = [sum(rows.map((row) => row.kept)), sum(rows.map((row) => row.kept * rateOf(row)))]
    const isAdjusted = ofItem(positions, ADJUSTMENT_ITEM).length > 0
    if (Math.abs(short) <= ROUNDING || !units || worth + short <= 0 || isAdjusted) continue
    for (const row of rows) rates.set(row.name, Math.ceil(Math.round(worth + short) / units))
  }

  const adjust = (tax_rate: number, amount: number): unknown =>
    additions.push({ item_code: ADJUSTMENT_ITEM, title: "Price adjustment", tax_rate, quantity: 1, amount })
  for (const rate of new Set(lines.map((line) => line.tax_rate))) {
    // A price that goes up again must also make good the credit note for its fall.
    const short = shortBy((one) => one.tax_rate === rate) + creditedForPrice(standing, rate)
    if (short > ROUNDING) adjust(rate, short)
  }

  const rest = shortBy(() => true)
  const added = additions.find(({ amount }) => amount + rest > 0 && amount > 0)
  const single = positions.find(
    (row) => isUntouched(row) && row.kept === 1 && rateOf(row) > 0 && rateOf(row) + rest > 0,
  )
  const isSmall = Math.abs(rest) <= ROUNDING
  const hasDocumentToCome = positions.some((row) => row.kept !== row.billed - row.credited)
  if (rest && isSmall && added) added.amount += rest
  else if (rest && isSmall && single) rates.set(single.name, Math.round(rateOf(single)) + rest)
  else if (rest > 0 && !(isSmall && hasDocumentToCome))
    adjust(lines.find((line) => line.value > 0)?.tax_rate ?? 0, rest)
  return { additions, rates, allowance: 0 - shortBy(() => true) }
}
