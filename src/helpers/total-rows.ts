import { minorUnits, sum, toMinor } from "./money"

/** A number, or one of Medusa's BigNumber objects. */
type Amount = { valueOf(): unknown } | null | undefined

/** What to ask Medusa's query for, besides `items.*`. The store API's carts and orders have them by default. */
export const TOTAL_FIELDS = [
  "total",
  "item_subtotal",
  "original_item_total",
  "shipping_subtotal",
  "original_shipping_total",
  "discount_total",
  "discount_tax_total",
  "tax_total",
  "credit_line_total",
] as const

export type Totalled = { [Field in (typeof TOTAL_FIELDS)[number]]?: Amount } & {
  currency_code: string
  items?: { is_tax_inclusive?: boolean; unit_price: Amount; quantity: Amount }[] | null
}

export type TotalRowKey = "subtotal" | "discount" | "shipping" | "tax" | "rounding" | "credit"

export type TotalRows = {
  /** They add up to `total`, so a discount is negative. Subtotal and shipping are always there, the others unless 0. */
  rows: { key: TotalRowKey; amount: number }[]
  total: number
  /** The tax that the rows contain, where prices include it. Otherwise 0. */
  includedTax: number
}

/**
 * The totals of a cart or an order, in whole minor units. Where prices include tax so do the rows, so that they match
 * the items. Medusa books a refund as a credit: `beforeCredits` gives what was sold.
 */
export function totalRows(of: Totalled, { beforeCredits = false } = {}): TotalRows {
  const exact = (amount: Amount): number => Number(amount ?? 0)
  const minor = (amount: Amount): number => toMinor(exact(amount), of.currency_code)
  const unit = minorUnits(of.currency_code)
  const included = of.items?.some(({ is_tax_inclusive }) => is_tax_inclusive)
  const lines = (of.items ?? []).map(({ unit_price, quantity }) => exact(unit_price) * exact(quantity))
  // A price can have more decimals than its currency, and each line is printed rounded.
  const lineRounding = sum(lines.map((line) => minor(line) / unit - line))

  const sold = minor(exact(of.total) + exact(of.credit_line_total))
  const total = beforeCredits ? sold : minor(of.total)
  const amounts: Record<TotalRowKey, number> = {
    subtotal: minor(exact(included ? of.original_item_total : of.item_subtotal) + lineRounding),
    discount: minor((included ? 0 : exact(of.discount_tax_total)) - exact(of.discount_total)),
    shipping: minor(included ? of.original_shipping_total : of.shipping_subtotal),
    tax: included ? 0 : minor(of.tax_total),
    rounding: 0,
    credit: total - sold,
  }
  // An order from before amounts were rounded, or a partly returned one, holds fractions of a cent.
  const gap = total - sum(Object.values(amounts))
  if (amounts.tax > 0 && amounts.tax + gap >= 0) amounts.tax += gap
  else if (amounts.discount < 0 && amounts.discount + gap <= 0) amounts.discount += gap
  else amounts.rounding = gap

  const rows = (Object.keys(amounts) as TotalRowKey[])
    .filter((key) => amounts[key] !== 0 || key === "subtotal" || key === "shipping")
    .map((key) => ({ key, amount: amounts[key] / unit }))
  return { rows, total: total / unit, includedTax: included ? minor(of.tax_total) / unit : 0 }
}

export const TOTAL_LABELS: Record<TotalRowKey, string> = {
  subtotal: "Subtotal",
  discount: "Discount",
  shipping: "Shipping",
  tax: "Tax",
  rounding: "Rounding",
  credit: "Credit",
}
