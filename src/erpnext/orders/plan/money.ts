import { MathBN } from "@medusajs/framework/utils"

export const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0)

/** 100 for euros, 1 for yen. Medusa's payment module rounds by the same table. */
export function minorUnits(currency: string): number {
  const { maximumFractionDigits = 2 } = new Intl.NumberFormat("en", { style: "currency", currency }).resolvedOptions()
  return 10 ** maximumFractionDigits
}

/** An amount below this is nothing, in a currency with three decimals too. */
export const negligible = (currency: string): number => 0.5 / Math.max(minorUnits(currency), 100)

/** Rounds half up in decimal arithmetic, as Medusa does when it charges. */
export function toMinor(amount: number, currency: string): number {
  return MathBN.convert(MathBN.mult(amount, minorUnits(currency)).toFixed(0)).toNumber()
}

export function roundMoney(amount: number, currency: string): number {
  return toMinor(amount, currency) / minorUnits(currency)
}

export function formatMoney(amount: number, currency: string): string {
  return new Intl.NumberFormat("en", { style: "currency", currency }).format(amount)
}

/** Whole shares of `total` in proportion to the weights. What is left over goes to the largest remainders. */
export function apportion(total: number, weights: number[]): number[] {
  const whole = sum(weights)
  const exact = weights.map((weight) => (whole ? (weight * total) / whole : 0))
  const shares = exact.map(Math.floor)
  const byRemainder = [...exact.keys()].sort((a, b) => exact[b] - shares[b] - (exact[a] - shares[a]))
  for (const index of byRemainder.slice(0, total - sum(shares))) shares[index]++
  return shares
}
