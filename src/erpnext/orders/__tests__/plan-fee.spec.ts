import fc from "fast-check"
import { roundAs } from "../../client/rounding"
import { type BalancedEntry, planFee } from "../export/plan-fee"

const round = (value: number) => roundAs({ decimals: 2, halfToEven: true }, value)

type Side = [currency: string, amount: number, rate: number]

function entry(payment_type: "Receive" | "Pay", party: Side, bank: Side): BalancedEntry {
  const [from, to] = payment_type === "Receive" ? [party, bank] : [bank, party]
  return {
    ...{ payment_type, paid_from_account_currency: from[0], paid_amount: from[1], source_exchange_rate: from[2] },
    ...{ paid_to_account_currency: to[0], received_amount: to[1], target_exchange_rate: to[2] },
  }
}

const EUR: Side = ["EUR", 90, 1]
const USD: Side = ["USD", 100, 0.9]

it.each([
  ["one currency", entry("Receive", EUR, EUR), ["EUR", 90, 1.6], [88.4, 88.4, 1.6, 0]],
  ["an order that Stripe converts", entry("Receive", EUR, EUR), ["EUR", 88, 1.57], [86.43, 86.43, 1.57, 2]],
  ["a balance in the order's currency", entry("Receive", EUR, USD), ["USD", 100, 2], [88.2, 98, 1.8, 0]],
  ["a balance in a third currency", entry("Receive", EUR, EUR), ["JPY", 15000, 300], [88.2, 88.2, 1.8, 0]],
  ["a refund at a worse rate", entry("Pay", EUR, EUR), ["EUR", 93, 0], [93, 93, 0, 3]],
  ["a refund with a fee", entry("Pay", EUR, USD), ["USD", 100, 1], [101, 90.9, 0.9, 0]],
] as const)("plans %s", (_, given, [currency, gross, fee], expected) => {
  expect(Object.values(planFee(given, { currency, gross, fee }, round))).toEqual(expected)
})

it("has no plan for a fee that takes the whole payment", () => {
  expect(planFee(entry("Receive", EUR, EUR), { currency: "EUR", gross: 90, fee: 90 }, round)).toBeNull()
})

it("rounds a half as the site does", () => {
  expect([3.325, 3.335, -3.325].map(round)).toEqual([3.32, 3.34, -3.32])
  expect(roundAs({ decimals: 2, halfToEven: false }, 3.325)).toBe(3.33)
})

it("moves the customer's account as before, and an account in the balance's currency as the balance", () => {
  const RATES = { EUR: 1, USD: 0.9137, JPY: 0.0061 }
  const currency = fc.constantFrom(...Object.keys(RATES))
  const cases = fc.record({
    ...{ type: fc.constantFrom("Receive", "Pay"), party: currency, bank: currency, balance: currency },
    ...{ cents: fc.integer({ min: 500, max: 1e7 }), drift: fc.integer({ min: -30, max: 30 }) },
  })
  const holds = fc.property(cases, ({ type, party, bank, balance, cents, drift }) => {
    const side = (code: string): Side => [code, round(cents / 100 / RATES[code]), RATES[code]]
    const gross = round(side(balance)[1] * (1 + drift / 1000))
    const settled = { currency: balance, gross, fee: round(gross * 0.029) }
    const plan = planFee(entry(type, side(party), side(bank)), settled, round)
    const [sign, atParty, atBank] =
      type === "Receive" ? [1, plan.paid_amount, plan.received_amount] : [-1, plan.received_amount, plan.paid_amount]

    expect(round(round(atParty * RATES[party]) + sign * (plan.fee + plan.exchange))).toBe(
      round(side(party)[1] * RATES[party]),
    )
    if (bank === balance) expect(atBank).toBe(round(gross - sign * settled.fee))
  })
  fc.assert(holds, { seed: 15, numRuns: 300 })
})
