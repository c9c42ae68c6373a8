import { isRoundingTax } from "../../../carts/rounding/lines"
import { variantTitle } from "../../../helpers/line-titles"
import { distinct } from "../../../helpers/lists"
import { sum } from "./money"

export const taxRateOf = (line: { tax_lines: { rate: number; provider_id?: string | null }[] }): number =>
  Number(sum(line.tax_lines.map((tax) => (isRoundingTax(tax) ? 0 : tax.rate))).toFixed(6))

export function lineTitle({ title, variant_title }: { title: string; variant_title: string | null }): string {
  return distinct([title, variantTitle({ title, variant_title })]).join(", ")
}
