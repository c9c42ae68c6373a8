import type { BigNumberInput } from "@medusajs/framework/types"
import { MathBN } from "@medusajs/framework/utils"
import { minorUnits, sum } from "../../helpers/money"
import { type Adjustment, isRoundingAdjustment, isRoundingTax, type Priced, type TaxLine } from "./lines"
import { roundTogether } from "./round-together"

export type Line = Priced & {
  /** Price times quantity. */
  amount: BigNumberInput
  /** Whether its adjustments must stay without tax, if they are. Otherwise they follow the line's price. */
  keepsBasis?: boolean
  /** The promotions that take off a fixed amount. */
  fixed?: string[]
}

export type Rounded = {
  /** The line's discounts, each worth whole minor units. */
  adjustments: (Adjustment & { amount: number })[]
  /** The fraction of a minor unit to take off a price that has more decimals than its currency. */
  excess: number
  /** Tax rates to add, in percent. */
  rates: number[]
}

const rateOf = (taxLines: TaxLine[]): BigNumberInput => MathBN.sum(0, ...taxLines.map(({ rate }) => rate))
const factorOf = (rate: BigNumberInput): BigNumberInput => MathBN.add(1, MathBN.div(rate, 100))

/** What an adjustment takes off the line's price, with tax if that has it. */
function worthOf(
  { amount, is_tax_inclusive, promotion_id }: Adjustment,
  line: Line,
  rate: BigNumberInput,
): BigNumberInput {
  if (!is_tax_inclusive === !line.is_tax_inclusive) return amount
  if (line.is_tax_inclusive) return MathBN.mult(amount, factorOf(rate))
  // Medusa takes a percentage of the price with tax as it stood, the last rounding included.
  const net = MathBN.div(amount, factorOf(rateOf(line.tax_lines ?? [])))
  const isFixed = line.fixed?.includes(promotion_id ?? "") && MathBN.sub(line.amount, net).gt(1e-9)
  return isFixed ? MathBN.div(amount, factorOf(rate)) : net
}

/** The number that PostgreSQL gives back from a `real` column. */
function asReal(value: number): number {
  const stored = Math.fround(value)
  const spellings = [6, 7, 8, 9].map((digits) => Number(stored.toPrecision(digits)))
  return spellings.find((spelling) => Math.fround(spelling) === stored) ?? stored
}

/** A cart keeps seven digits of a tax rate, so it takes a second rate to make the total exact. */
function asRates(rate: BigNumberInput): number[] {
  const first = asReal(MathBN.convert(rate).toNumber())
  return [first, asReal(MathBN.sub(rate, first).toNumber())].filter((part) => part !== 0)
}

/**
 * What makes the total of every line whole minor units. The discounts are rounded first, and then the tax on what is
 * left. Each is rounded once for all lines, so that many small lines do not add up to an error.
 *
 * Medusa rounds nothing itself. It ignores a credit line under one minor unit and refuses a negative adjustment on a
 * cart's item, so a tax line is the only thing that can round a total up.
 */
export function planRounding(lines: Line[], currency: string): Rounded[] {
  const unit = minorUnits(currency)
  const inMinor = (amount: BigNumberInput): number => MathBN.mult(amount, unit).toNumber()
  const parts = lines.map((line) => {
    const rate = rateOf((line.tax_lines ?? []).filter((tax) => !isRoundingTax(tax)))
    const adjustments = (line.adjustments ?? []).filter((adjustment) => !isRoundingAdjustment(adjustment))
    const worth = adjustments.map((each) => inMinor(worthOf(each, line, rate)))
    return { line, rate, adjustments, worth, price: Math.floor(Number(inMinor(line.amount).toFixed(6))) }
  })

  const discounts = roundTogether(parts.map(({ worth, price }) => Math.min(sum(worth), price)))
  const nets = parts.map(({ price }, index) => price - discounts[index])
  const exactTaxes = parts.map(({ line, rate }, index) =>
    MathBN.div(MathBN.mult(line.is_tax_inclusive ? 0 : rate, nets[index]), 100),
  )
  const taxes = roundTogether(exactTaxes.map((tax) => tax.toNumber()))

  return parts.map(({ line, rate, adjustments, worth, price }, index) => {
    const scale = sum(worth) > price ? price / sum(worth) : 1
    const shares = roundTogether(
      worth.map((value) => value * scale),
      discounts[index],
    )
    const missingTax = MathBN.sub(taxes[index], exactTaxes[index])
    return {
      adjustments: adjustments.map((adjustment, position) => {
        const staysNet = line.is_tax_inclusive && line.keepsBasis && !adjustment.is_tax_inclusive
        const amount = MathBN.div(MathBN.div(shares[position], unit), staysNet ? factorOf(rate) : 1).toNumber()
        return { ...adjustment, is_tax_inclusive: Boolean(line.is_tax_inclusive) && !staysNet, amount }
      }),
      excess: Number(MathBN.sub(line.amount, MathBN.div(price, unit)).toFixed(8)) || 0,
      rates: nets[index] ? asRates(MathBN.div(MathBN.mult(missingTax, 100), nets[index])) : [],
    }
  })
}
