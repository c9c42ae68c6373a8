import { MathBN } from "@medusajs/framework/utils"
import { roundTogether } from "../../carts/rounding/round-together"
import type { Offer, QuoteLine } from "../../modules/quote/types"
import { minorUnits, roundMoney, sum } from "../orders/plan/money"

export type QuotedLine = QuoteLine & {
  /** With tax. */
  discount: number
}

type QuotedOrder = { lines: QuotedLine[]; charges: Offer["charges"]; total: number }

/**
 * The order's lines and shipping at the quoted prices. Whatever else separates them from the quoted total, such as a
 * discount on the whole or ERPNext's rounding, is spread over the lines as a discount, which leaves whole minor units.
 */
export function planQuotedOrder(offer: Offer): QuotedOrder {
  const unit = minorUnits(offer.currency_code)
  const withTax = (amount: number, quantity: number, rate: number): ReturnType<typeof MathBN.mult> =>
    MathBN.mult(MathBN.mult(amount, quantity), MathBN.add(1, MathBN.div(rate, 100)))
  const total = roundMoney(offer.total, offer.currency_code)
  const charges = offer.charges.filter(({ amount }) => amount > 0)
  const forLines = MathBN.sub(total, MathBN.sum(0, ...charges.map((each) => withTax(each.amount, 1, each.tax_rate))))
  const gross = offer.lines.map((line) =>
    withTax(line.unit_price, line.quantity, offer.is_tax_inclusive ? 0 : line.tax_rate),
  )
  const weights = gross.map((amount) => amount.toNumber())
  const whole = sum(weights)
  const shares = roundTogether(weights.map((weight) => (whole ? (forLines.toNumber() * unit * weight) / whole : 0)))
  // The tax on a charge can end in a fraction of a minor unit, which the dearest line makes up for.
  const fraction = MathBN.sub(forLines, MathBN.div(sum(shares), unit))
  const dearest = weights.indexOf(Math.max(...weights))
  const lines = offer.lines.map((line, index) => ({
    ...line,
    discount: whole
      ? MathBN.sub(gross[index], MathBN.div(shares[index], unit), index === dearest ? fraction : 0).toNumber()
      : 0,
  }))
  return { lines, charges, total }
}
