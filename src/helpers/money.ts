const formats = new Map<string, Intl.NumberFormat>()

function formatOf(currency: string): Intl.NumberFormat {
  const format = formats.get(currency) ?? new Intl.NumberFormat("en", { style: "currency", currency })
  formats.set(currency, format)
  return format
}

/** Amounts are in major units. */
export function formatMoney(amount: number, currency: string): string {
  return formatOf(currency).format(amount)
}

/** 2 for EUR, 0 for JPY and 3 for KWD. */
export function minorUnitDigits(currency: string): number {
  return formatOf(currency).resolvedOptions().maximumFractionDigits ?? 2
}

/** 100 for euros, 1 for yen. Medusa's payment module rounds by the same table. */
export function minorUnits(currency: string): number {
  return 10 ** minorUnitDigits(currency)
}

/** Rounds half away from zero, as Medusa does when it charges. Binary noise is dropped first: 1.005 is 101 cents. */
export function toMinor(amount: number, currency: string): number {
  const minor = Math.round(Number((Math.abs(amount) * minorUnits(currency)).toPrecision(15)))
  return amount < 0 ? 0 - minor : minor
}

export function roundMoney(amount: number, currency: string): number {
  return toMinor(amount, currency) / minorUnits(currency)
}

export const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0)

/** Whole shares of `total` in proportion to the weights. What is left over goes to the largest remainders. */
export function apportion(total: number, weights: number[]): number[] {
  const whole = sum(weights)
  const exact = weights.map((weight) => (whole ? (weight * total) / whole : 0))
  const shares = exact.map(Math.floor)
  const byRemainder = [...exact.keys()].sort((a, b) => exact[b] - shares[b] - (exact[a] - shares[a]))
  for (const index of byRemainder.slice(0, total - sum(shares))) shares[index]++
  return shares
}
