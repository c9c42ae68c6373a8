import type { OpenCart } from "./read-cart"
import { isRoundingTax } from "./rounding/lines"

/** When an item is added again, Medusa writes each of its taxes over its first tax line, so GST and PST become PST twice. */
export function hasDoubledTax({ items }: OpenCart): boolean {
  return items.some(({ tax_lines = [] }) => {
    const rates = tax_lines.flatMap((tax) => (isRoundingTax(tax) ? [] : (tax.tax_rate_id ?? [])))
    return new Set(rates).size < rates.length
  })
}
