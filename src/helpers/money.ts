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
