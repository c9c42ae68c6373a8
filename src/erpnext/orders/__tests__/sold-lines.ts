import fc from "fast-check"
import { planRows } from "../plan/plan-rows"
import { toItemRows, toTaxRows } from "../plan/to-item-rows"

export const TAX_RATES = [0, 2.5, 5.5, 7, 8.875, 10, 19, 20, 21, 25]
export const TEMPLATES = TAX_RATES.filter(Boolean).map((rate) => ({
  name: `Medusa ${rate}% - ET`,
  rate,
  account: "VAT 19% - ET",
}))

type Line = { price: number; quantity?: number; tax_rate?: number; off?: number }
export type Sale = { currency: string; included: boolean; lines: Line[] }

const line = fc.record({
  price: fc.oneof(
    { arbitrary: fc.integer({ min: 1, max: 50_000 }), weight: 9 },
    { arbitrary: fc.constant(0), weight: 1 },
  ),
  quantity: fc.integer({ min: 1, max: 12 }),
  tax_rate: fc.constantFrom(...TAX_RATES),
  off: fc.constantFrom(0, 0, 0, 0.1, 0.15, 1 / 3, 1),
})

/** Mixed carts, and long ones of equal lines, in which every rounding error has the same sign. */
export const sales = fc
  .record({
    currency: fc.constantFrom("eur", "eur", "gbp", "jpy"),
    included: fc.boolean(),
    lines: fc.oneof(
      { arbitrary: fc.array(line, { minLength: 1, maxLength: 8 }), weight: 3 },
      {
        arbitrary: fc.tuple(line, fc.integer({ min: 9, max: 40 })).map(([one, count]) => Array(count).fill(one)),
        weight: 1,
      },
    ),
  })
  .map((sale): Sale => ({
    ...sale,
    lines: sale.lines.map((each) => ({ ...each, price: each.price / (sale.currency === "jpy" ? 1 : 100) })),
  }))

/** The lines as Medusa totals them, and the rows and taxes that the connector would send. */
export function plan({ currency, included, lines }: Sale) {
  const sold = lines.map(({ price, quantity = 1, tax_rate = 0, off = 0 }, index) => {
    const original_total = price * quantity * (included ? 1 : 1 + tax_rate / 100)
    const item = { item_code: "THING", uom: "Nos", warehouse: null }
    return { item, title: `Line ${index}`, quantity, tax_rate, original_total, total: original_total * (1 - off) }
  })
  const total = Number(sold.reduce((sum, each) => sum + each.total, 0).toFixed(9))
  const templates = TEMPLATES.filter(({ rate }) => sold.some(({ tax_rate }) => tax_rate === rate))
  const rows = planRows(sold, total, currency)
  return { sold, total, rows, items: toItemRows(rows, templates), taxes: toTaxRows(templates, "VAT 19% - ET", true) }
}
