export type Dated = { valid_from: string | null; valid_upto: string | null }

const DAY_MS = 86_400_000
const LAST_DAY = "9999-12-31"

export const shift = (day: string, days: number): string =>
  new Date(Date.parse(day) + days * DAY_MS).toISOString().slice(0, 10)

export const hasEnd = (one: Dated): one is Dated & { valid_upto: string } => (one.valid_upto ?? LAST_DAY) < LAST_DAY

export const isValidOn = ({ valid_from, valid_upto }: Dated, day: string): boolean =>
  (valid_from ?? day) <= day && day <= (valid_upto ?? day)

/** Today, and each later day on which one of these begins or has ended. */
export function turningDays(all: Dated[], today: string): string[] {
  const days = all.flatMap((one) => [one.valid_from ?? "", hasEnd(one) ? shift(one.valid_upto, 1) : ""])
  return [today, ...new Set(days.filter((day) => day > today).sort())]
}
