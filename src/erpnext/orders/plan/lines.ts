import { isRoundingTax } from "../../../carts/rounding/lines"
import { sum } from "./money"

export const taxRateOf = (line: { tax_lines: { rate: number; provider_id?: string | null }[] }): number =>
  Number(sum(line.tax_lines.map((tax) => (isRoundingTax(tax) ? 0 : tax.rate))).toFixed(6))

export function lineTitle({ title, variant_title }: { title: string; variant_title: string | null }): string {
  return !variant_title || variant_title === title || /^default\b/i.test(variant_title)
    ? title
    : `${title}, ${variant_title}`
}
