import { invalid } from "./world"

// From https://docs.stripe.com/currencies. An account's own minimum is that of the currency in which it is paid out.
const MINIMUMS: Record<string, number> = { usd: 50, eur: 50, gbp: 30, jpy: 50 }
const STEPS: Record<string, number> = { bhd: 10, jod: 10, kwd: 10, omr: 10, tnd: 10, isk: 100, ugx: 100 }

export function readAmount(text: unknown, currency: string, param = "amount"): number {
  if (!/^[1-9]\d*$/.test(String(text)))
    throw invalid(`Invalid positive integer: ${text}`, { code: "parameter_invalid_integer", param })
  const step = STEPS[currency] ?? 1
  if (Number(text) % step) throw invalid(`An amount in ${currency} must be divisible by ${step}.`, { param })
  return Number(text)
}

export function readChargeAmount(text: unknown, currency: string): number {
  const [amount, minimum] = [readAmount(text, currency), MINIMUMS[currency] ?? 1]
  if (amount < minimum)
    throw invalid("The amount is below the smallest that can be charged.", {
      code: "amount_too_small",
      param: "amount",
    })
  if (amount > 99_999_999)
    throw invalid("The amount has more than eight digits.", { code: "amount_too_large", param: "amount" })
  return amount
}
