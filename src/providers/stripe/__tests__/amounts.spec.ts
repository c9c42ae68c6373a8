import { defaultCurrencies } from "@medusajs/framework/utils"
import { getSmallestUnit } from "@medusajs/payment-stripe/dist/utils/get-smallest-unit"
import fc from "fast-check"
import { minorUnits } from "../../../helpers/money"
import { amountRefusal, fromStripeAmount, toStripeAmount } from "../amounts"

it.each([
  [19.99, "usd", 1999],
  [845, "jpy", 845],
  [2.51, "kwd", 2510],
  [1490, "isk", 149_000],
  [1750, "huf", 175_000],
])("sends %d %s as %d", (amount, currency, sent) => {
  expect([amountRefusal(amount, currency), toStripeAmount(amount, currency)]).toEqual([undefined, sent])
})

it.each([
  [1.255, "kwd"],
  [10.5, "isk"],
  [5000, "ugx"],
  [1.234, "lyd"],
  [844.525, "jpy"],
])("refuses %d %s", (amount, currency) => {
  expect(amountRefusal(amount, currency)).toMatch(/^Cards /)
})

it("lets Medusa's provider charge any total exactly or not at all, in each of Medusa's currencies", () => {
  const currencies = fc.constantFrom(
    ...Object.keys(defaultCurrencies)
      .filter((code) => code.length === 3)
      .map((code) => code.toLowerCase()),
  )
  const property = fc.property(currencies, fc.integer({ min: 1, max: 9_999_999 }), (currency, minor) => {
    const total = minor / minorUnits(currency)
    fc.pre(!amountRefusal(total, currency))
    expect(fromStripeAmount(getSmallestUnit(total, currency), currency)).toBe(total)
  })
  fc.assert(property, { seed: 1, numRuns: 3000 })
})
