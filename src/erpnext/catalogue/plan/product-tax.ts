import { itemRate } from "../../tax/item-rates"
import type { Member } from "../read/documents"
import type { Rules, WantedProduct, WantedVariant } from "./types"

/** Medusa has one rate for a whole product, so its variants must agree. */
export function planTax(
  members: Member[],
  variants: WantedVariant[],
  { taxes, today }: Rules,
): Pick<WantedProduct, "tax_rates" | "tax_rule"> {
  if (taxes === "unknown") return { tax_rates: [] }
  if (!taxes) return { tax_rates: [], tax_rule: null }
  const rates = members.map(({ item, taxes: own }) => {
    const price = variants.find(({ sku }) => sku === item.name)?.prices[0]?.amount ?? 0
    return itemRate([own, ...(taxes.groups[item.item_group ?? ""] ?? [])], taxes.setup, today, price)
  })
  if (rates.every((rate) => rate === null)) return { tax_rates: [], tax_rule: null }

  const tax_rates = [...new Set(rates.map((rate) => rate ?? taxes.home?.rate ?? 0))]
  if (!taxes.follows || !taxes.home) return { tax_rates, tax_rule: null }
  const [rate, other] = tax_rates
  if (rate === "unclear" || other !== undefined) return { tax_rates, tax_rule: "impossible" }
  return { tax_rates, tax_rule: rate === taxes.home.rate ? null : rate }
}
