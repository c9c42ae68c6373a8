import type { Site } from "../core/site"
import { rowsOf, type Values } from "../core/types"

export const total = (rows: Values[], field: string): number => rows.reduce((sum, row) => sum + Number(row[field]), 0)

export type Round = (value: number) => number

/** Half to even, to the site's precision in every currency. */
export function rounding(site?: Site): Round {
  const unit = 10 ** Number(site?.get("System Settings", "System Settings").currency_precision || 2)
  return (value) => {
    const units = Number((value * unit).toFixed(7))
    const below = Math.floor(units)
    return (units - below === 0.5 ? below + Math.abs(below % 2) : Math.round(units)) / unit + 0
  }
}

function rateFor(item: Values, tax: Values): number {
  const { [String(tax.account_head)]: rate = tax.rate } = JSON.parse(String(item.item_tax_rate ?? "{}"))
  return (Number(rate) || 0) / 100
}

const taxOn = (items: Values[], tax: Values, round: Round): number =>
  tax.charge_type === "Actual"
    ? round(Number(tax.tax_amount))
    : round(items.reduce((sum, item) => sum + Number(item.net_amount) * rateFor(item, tax), 0))

function spreadDiscount(items: Values[], discount: number, base: number, round: Round): void {
  let [exact, rounded] = [0, 0]
  for (const item of items) {
    exact += Number(item.net_amount) * (1 - discount / base)
    item.net_amount = round(exact - rounded)
    rounded += Number(item.net_amount)
  }
}

/** Fills a selling document's amounts. It knows "On Net Total" and "Actual" rows and a discount on the whole. */
export function calculateTotals(doc: Values, round = rounding()): void {
  const [items, taxes] = [rowsOf(doc, "items"), rowsOf(doc, "taxes")]
  const included = taxes.filter((tax) => tax.included_in_print_rate)
  for (const item of items) {
    item.rate = item.discount_percentage === 100 ? 0 : round(Number(item.rate || item.price_list_rate))
    item.stock_qty = Number(item.qty) * Number(item.conversion_factor)
    item.amount = round(Number(item.rate) * Number(item.qty))
    item.net_amount = round(Number(item.amount) / included.reduce((factor, tax) => factor + rateFor(item, tax), 1))
  }
  doc.total = round(total(items, "amount"))
  for (const tax of taxes) tax.tax_amount = taxOn(items, tax, round)

  const discount = Number(doc.discount_amount)
  const onNet = doc.apply_discount_on === "Net Total"
  const undiscounted = total(items, "net_amount") + total(taxes, "tax_amount")
  const fixed = total(
    taxes.filter((tax) => tax.charge_type === "Actual"),
    "tax_amount",
  )
  if (discount) spreadDiscount(items, discount, onNet ? total(items, "net_amount") : undiscounted - fixed, round)
  for (const tax of taxes) {
    tax.tax_amount_after_discount_amount = taxOn(items, tax, round)
    if (onNet) tax.tax_amount = tax.tax_amount_after_discount_amount
  }
  doc.net_total = round(total(items, "net_amount"))
  doc.total_taxes_and_charges = round(total(taxes, "tax_amount_after_discount_amount"))

  let grand = round(Number(doc.net_total) + total(taxes, "tax_amount_after_discount_amount"))
  if (included.length) {
    // What rounding the net amounts has lost is given back, but only up to 0.05.
    const added = total(
      taxes.filter((tax) => !included.includes(tax)),
      "tax_amount_after_discount_amount",
    )
    const lost = round(Number(doc.total) + added - discount - grand)
    if (Math.abs(lost) <= (round(0.001) ? 0.005 : 0.05)) grand = round(grand + lost)
  } else if (discount && !onNet) grand = round(undiscounted - discount)

  const rounded = doc.disable_rounded_total
    ? 0
    : ["EUR", "USD"].includes(String(doc.currency))
      ? grand
      : Math.round(grand)
  const inBase = (amount: number): number => round(amount * Number(doc.conversion_rate))
  Object.assign(doc, {
    grand_total: grand,
    rounded_total: rounded,
    base_grand_total: inBase(grand),
    base_rounded_total: inBase(rounded),
  })
}
