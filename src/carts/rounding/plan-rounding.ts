import type { BigNumberInput } from "@medusajs/framework/types"
import { MathBN } from "@medusajs/framework/utils"
import { minorUnits, sum } from "../../helpers/money"
import { type Adjustment, isRoundingAdjustment, isRoundingTax, type Priced } from "./lines"
import { roundTogether } from "./round-together"

export type Line = Priced & {
  /** Price times quantity. */
  amount: BigNumberInput
  /** Whether its adjustments must stay with or without tax, as they are. Otherwise they follow the line's price. */
  keepsBasis?: boolean
}

export type Rounded = {
  /** The line's discounts, each worth whole minor units. */
  adjustments: (Adjustment & { amount: number })[]
  /** The fraction of a minor unit to take off a price that has more decimals than its currency. */
  excess: number
  /** Tax rates to add, in percent. */
  rates: number[]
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
    const rate = MathBN.sum(0, ...(line.tax_lines ?? []).filter((tax) => !isRoundingTax(tax)).map(({ rate }) => rate))
    const factor = (withTax?: boolean): BigNumberInput => (withTax ? MathBN.add(1, MathBN.div(rate, 100)) : 1)
    const convert = (amount: BigNumberInput, from?: boolean, to?: boolean): BigNumberInput =>
      MathBN.div(MathBN.mult(amount, factor(to)), factor(from))
    const adjustments = (line.adjustments ?? []).filter((adjustment) => !isRoundingAdjustment(adjustment))
    const worth = adjustments.map((each) => inMinor(convert(each.amount, each.is_tax_inclusive, line.is_tax_inclusive)))
    return { line, rate, convert, adjustments, worth, price: Math.floor(Number(inMinor(line.amount).toFixed(6))) }
  })

  const discounts = roundTogether(parts.map(({ worth, price }) => Math.min(sum(worth), price)))
  const nets = parts.map(({ price }, index) => price - discounts[index])
  const exactTaxes = parts.map(({ line, rate }, index) =>
    MathBN.div(MathBN.mult(line.is_tax_inclusive ? 0 : rate, nets[index]), 100),
  )
  const taxes = roundTogether(exactTaxes.map((tax) => tax.toNumber()))

  return parts.map(({ line, convert, adjustments, worth, price }, index) => {
    const scale = sum(worth) > price ? price / sum(worth) : 1
    const shares = roundTogether(
      worth.map((value) => value * scale),
      discounts[index],
    )
    const missingTax = MathBN.sub(taxes[index], exactTaxes[index])
    return {
      adjustments: adjustments.map((adjustment, position) => {
        const is_tax_inclusive = Boolean(line.keepsBasis ? adjustment.is_tax_inclusive : line.is_tax_inclusive)
        const amount = convert(MathBN.div(shares[position], unit), line.is_tax_inclusive, is_tax_inclusive)
        return { ...adjustment, is_tax_inclusive, amount: MathBN.convert(amount).toNumber() }
      }),
      excess: Number(MathBN.sub(line.amount, MathBN.div(price, unit)).toFixed(8)) || 0,
      rates: nets[index] ? asRates(MathBN.div(MathBN.mult(missingTax, 100), nets[index])) : [],
    }
  })
}
