import type { Offer, QuoteLine } from "../../modules/quote/types"
import { minorUnits, sum } from "../orders/plan/money"

export type QuotedLine = QuoteLine & {
  /** Without tax. */
  discount: number
}

/**
 * The order's lines and shipping at the quoted prices. Whatever else separates them from the quoted total, such as a
 * discount on the whole or ERPNext's rounding, is spread over the lines as a discount.
 */
export function planQuotedOrder(offer: Offer): { lines: QuotedLine[]; charges: Offer["charges"] } {
  const withTax = (amount: number, rate: number): number => amount * (1 + rate / 100)
  const charges = offer.charges.filter(({ amount }) => amount > 0)
  const gross = offer.lines.map((line) =>
    withTax(line.unit_price * line.quantity, offer.is_tax_inclusive ? 0 : line.tax_rate),
  )
  const excess = sum(gross) + sum(charges.map(({ amount, tax_rate }) => withTax(amount, tax_rate))) - offer.total
  const matters = Math.abs(excess) * Math.max(minorUnits(offer.currency_code), 100) > 0.49 && sum(gross) > 0
  const lines = offer.lines.map((line, index) => ({
    ...line,
    discount: matters ? Number(((excess * gross[index]) / sum(gross) / withTax(1, line.tax_rate)).toFixed(10)) : 0,
  }))
  return { lines, charges }
}
