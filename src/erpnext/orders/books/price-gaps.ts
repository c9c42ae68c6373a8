import { ROUNDING, sum, toMinor } from "../plan/money"
import { totalOf } from "../state/balance"
import { isSubmitted } from "../state/documents"
import { taxRateIn, worthOf } from "./positions"
import type { Standing } from "./standing"
import { valueOf } from "./wanted"

/** What credit notes have given at a tax rate, over and above the rates of the units that they took back. */
function creditedBeyondUnits({ documents }: Standing, taxRate: number): number {
  const notes = documents.invoices.filter((each) => isSubmitted(each) && each.is_return && each.total)
  return sum(
    notes.flatMap((note) =>
      note.rows
        .filter((row) => taxRateIn(row) === taxRate)
        .map((row) => (row.sales_invoice_item ? row.amount : 0) - (row.amount * totalOf(note)) / note.total),
    ),
  )
}

/** In minor units, what is known to have been credited at a tax rate because a price was lowered. */
export function creditedForPrice(standing: Standing, taxRate: number): number {
  const { order, booked, currency } = standing
  const credited = creditedBeyondUnits(standing, taxRate) - order.credit_line_total
  return toMinor(Math.max(Math.min(credited, booked.allowance), 0), currency)
}

/**
 * By tax rate and in minor units, what is to be credited because a price changed after invoicing. It is below 0 when
 * a lowered price was credited and the units then come back, which must not be credited at their old rate in full.
 */
export function priceGaps(standing: Standing): Map<number, number> {
  const { order, positions, lines, currency, isPlain, isAsLeft } = standing
  const goodwill = toMinor(order.credit_line_total, currency)
  const gaps = [...new Set(isPlain && isAsLeft ? positions.map(({ tax_rate }) => tax_rate) : [])].map((rate) => {
    const isAt = ({ tax_rate }: { tax_rate: number }): boolean => tax_rate === rate
    const over = worthOf(positions.filter(isAt)) - valueOf(lines.filter(isAt))
    const gap = toMinor(over - creditedBeyondUnits(standing, rate), currency)
    // A refund that was for no line stays as it was booked.
    return [rate, gap < 0 ? Math.min(gap + goodwill, 0) : gap] as const
  })
  return new Map(gaps.filter(([, gap]) => Math.abs(gap) > ROUNDING))
}
