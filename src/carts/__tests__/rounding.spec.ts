import { decorateCartTotals } from "@medusajs/framework/utils"
import fc from "fast-check"
import { minorUnits, roundMoney, sum, toMinor } from "../../helpers/money"
import { totalRows } from "../../helpers/total-rows"
import { planCart } from "../rounding/plan-cart"

const line = fc.record({
  // In tenths of a minor unit. Most prices are whole.
  price: fc.oneof({ weight: 8, arbitrary: fc.integer({ min: 0, max: 30_000 }).map((n) => n * 10) }, fc.nat(900)),
  quantity: fc.integer({ min: 1, max: 40 }),
  rates: fc.constantFrom([], [7.25], [19], [8.875], [5, 9.975]),
  percents: fc.array(fc.constantFrom(15, 33.3, 50, 100), { maxLength: 2 }),
})

const carts = fc
  .record({
    currency_code: fc.constantFrom("usd", "jpy", "kwd"),
    included: fc.boolean(),
    discountWithTax: fc.boolean(),
    budget: fc.constantFrom("spend", "usage"),
    items: fc.array(line, { minLength: 1, maxLength: 8 }),
    methods: fc.array(line, { maxLength: 2 }),
  })
  .map(({ currency_code, included, discountWithTax, budget, items, methods }) => {
    const priced = (id, { price, quantity, rates, percents }, withTax) => {
      const amount = price / (10 * minorUnits(currency_code))
      const factor = 1 + sum(rates) / 100
      let left = ((amount * quantity) / (included ? factor : 1)) * (withTax ? factor : 1)
      const adjustments = percents.map((percent, n) => {
        const off = (left * percent) / 100
        left -= off
        return { id: `${id}-off${n}`, code: `CODE${n}`, promotion_id: "promo", amount: off, is_tax_inclusive: withTax }
      })
      const tax_lines = rates.map((rate, n) => ({ id: `${id}-tax${n}`, rate }))
      return { id, amount, is_tax_inclusive: included, adjustments, tax_lines }
    }
    return {
      currency_code,
      promotions: [{ id: "promo", campaign: { budget: { type: budget } } }],
      items: items.map((each, n) => {
        const { amount, ...item } = priced(`item${n}`, each, discountWithTax)
        return { ...item, unit_price: amount, quantity: each.quantity }
      }),
      shipping_methods: methods.map((each, n) =>
        priced(
          `method${n}`,
          { ...each, price: each.price - (each.price % 10), quantity: 1, percents: each.percents.slice(0, 1) },
          false,
        ),
      ),
    }
  })

function rounded(cart) {
  const plan = planCart(cart) ?? { items: [], shipping: [] }
  const apply = (stored) => {
    const writes = [...plan.items, ...plan.shipping].find(({ id }) => id === stored.id)
    if (!writes) return stored
    const kept = stored.adjustments.filter(({ id }) => !writes.removeAdjustments.includes(id))
    return {
      ...stored,
      adjustments: [
        ...kept.map((each) => ({ ...each, ...writes.saveAdjustments.find(({ id }) => id === each.id) })),
        ...writes.saveAdjustments.filter(({ id }) => !id).map((each) => ({ ...each, id: `${stored.id}-new` })),
      ],
      tax_lines: [...stored.tax_lines, ...writes.addTaxLines.map((each, n) => ({ ...each, id: `${stored.id}-r${n}` }))],
    }
  }
  return { ...cart, items: cart.items.map(apply), shipping_methods: cart.shipping_methods.map(apply) }
}

const byMedusa = (cart) => JSON.parse(JSON.stringify(decorateCartTotals(structuredClone(cart))))
const check = (property) => fc.assert(fc.property(carts, property), { seed: 14, numRuns: 300 })

it("makes every line and the total whole minor units, close to the exact amount, and only once", () => {
  check((cart) => {
    const { currency_code } = cart
    const [exact, whole] = [cart, rounded(cart)].map(byMedusa)
    for (const { total } of [whole, ...whole.items, ...whole.shipping_methods]) {
      // A discount without tax on a price with tax is only as exact as a double.
      expect(Math.abs(total - roundMoney(total, currency_code))).toBeLessThanOrEqual(exact.original_total * 1e-15)
      expect(total).toBeGreaterThanOrEqual(0)
    }
    const finePrices = cart.items.filter(({ unit_price }) => unit_price !== roundMoney(unit_price, currency_code))
    const error = Math.abs(whole.total - exact.total) * minorUnits(currency_code)
    // Half a unit for the discount, half for the tax, and the tax on what moved between lines.
    expect(error).toBeLessThan(1.4 + finePrices.length * 1.2)
    expect(planCart(rounded(cart))).toBeNull()
  })
})

it("gives rows that add up, for a rounded cart and for an order from before the rounding", () => {
  check((cart) => {
    const minor = (amount) => toMinor(amount, cart.currency_code)
    for (const totals of [cart, rounded(cart)].map(byMedusa)) {
      const { rows, total } = totalRows(totals)
      expect(total).toBe(roundMoney(totals.total, cart.currency_code))
      expect(sum(rows.map(({ amount }) => minor(amount)))).toBe(minor(total))
      expect(minor(rows[0].amount)).toBe(sum(cart.items.map((item) => minor(item.unit_price * item.quantity))))
    }
  })
})

const oneItem = (unit_price, { off = 0, rate = 0 }, currency_code = "usd") => ({
  currency_code,
  items: [
    {
      id: "a",
      unit_price,
      quantity: 1,
      tax_lines: [{ id: "t", rate }],
      adjustments: [{ id: "d", code: "X", amount: off }],
    },
  ],
  shipping_methods: [],
})

it.each([
  ["$12.50 less 15%", oneItem(12.5, { off: 1.875 }), { discount: -1.88 }, 10.62],
  ["$19.99 with 7.25% tax", oneItem(19.99, { rate: 7.25 }), { tax: 1.45 }, 21.44],
  ["¥935 less 15% with 10% tax", oneItem(935, { off: 140.25, rate: 10 }, "jpy"), { discount: -140, tax: 80 }, 875],
  ["KWD 3.333 with 5% tax", oneItem(3.333, { rate: 5 }, "kwd"), { tax: 0.167 }, 3.5],
])("charges %s to the nearest minor unit", (_, cart, rows, total) => {
  const totals = byMedusa(rounded(cart))
  expect(totals.total).toBe(total)
  expect(Object.fromEntries(totalRows(totals).rows.map(({ key, amount }) => [key, amount]))).toMatchObject(rows)
})

it("keeps a refund out of what was sold, when asked to", () => {
  const order = byMedusa({ ...oneItem(20, {}), credit_lines: [{ amount: 5 }] })
  expect(totalRows(order)).toMatchObject({
    total: 15,
    rows: [{ amount: 20 }, { amount: 0 }, { key: "credit", amount: -5 }],
  })
  expect(totalRows(order, { beforeCredits: true })).toMatchObject({ total: 20, rows: [{ amount: 20 }, { amount: 0 }] })
})
