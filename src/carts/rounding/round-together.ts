import { sum } from "../../helpers/money"

const clean = (value: number): number => Number(value.toFixed(6))

/**
 * Rounds each value up or down so that they add up to `total`, by default their rounded sum. Unlike with `apportion`,
 * a whole value stays as it is: an item that is free must not gain or lose a cent.
 */
export function roundTogether(values: number[], total = Math.round(clean(sum(values)))): number[] {
  const rounded = values.map((value) => Math.floor(clean(value)))
  const remainder = (index: number): number => clean(values[index] - rounded[index])
  const byRemainder = [...values.keys()].sort((a, b) => remainder(b) - remainder(a))
  for (const index of byRemainder.slice(0, Math.max(total - sum(rounded), 0))) rounded[index]++
  return rounded
}
