const formats = new Map<string, Intl.NumberFormat>()

/** Amounts are in major units. */
export function formatMoney(amount: number, currencyCode: string): string {
  const format = formats.get(currencyCode) ?? new Intl.NumberFormat("en", { style: "currency", currency: currencyCode })
  formats.set(currencyCode, format)
  return format.format(amount)
}
