import { evenOutDrift } from "./drift"
import { apportion, minorUnits, toMinor } from "./money"
import { splitRate } from "./split-rate"

export type SoldLine = {
  quantity: number
  /** With tax and after discounts, unrounded. */
  total: number
  /** With tax and before discounts. */
  original_total: number
  /** In percent. */
  tax_rate: number
}

export type PlannedRow<Line> = { line: Line; qty: number; rate: number; price_list_rate: number }

/**
 * Rows whose amounts add up to `total`, rounded to the currency's minor unit. Each rate is what the customer paid for
 * one unit, tax and discount included, because ERPNext repeats a fixed charge or a header discount on every partial
 * invoice, and rounds a tax that is added on top differently from Medusa.
 */
export function planRows<Line extends SoldLine>(lines: Line[], total: number, currency: string): PlannedRow<Line>[] {
  const unit = minorUnits(currency)
  const weights = lines.map((line) => Math.max(line.total, 0))
  const amounts = evenOutDrift(lines, apportion(toMinor(total, currency), weights), unit)
  return lines.flatMap((line, index) => {
    const discounted = toMinor(line.original_total, currency) > toMinor(line.total, currency)
    const listed = discounted ? toMinor(line.original_total / line.quantity, currency) : 0
    return splitRate(amounts[index], line.quantity).map(({ qty, rate }) => ({
      line,
      qty,
      rate: rate / unit,
      price_list_rate: Math.max(listed, rate) / unit,
    }))
  })
}
