/** All filters share one field of the index, so that one pass over the matches counts them all. */
export function facetValue(group: string, value: string): string {
  return `${group}\t${value}`
}

export function splitFacetValue(joined: string): [group: string, value: string] {
  const [group, value = ""] = joined.split("\t")
  return [group, value]
}

/** Every document has it, so its count is the number of matches. */
export const ANY_PRODUCT = "any"

/** Its values are sales channels. */
export const STOCKED_IN = "stocked"

/** The step of 1, 2, 5, 10, 20, 50 and so on that holds the amount, which suits any currency: 24.9 is in `20-50`. */
export function priceRange(amount: number): string {
  if (amount < 1) return "0-1"
  const scale = 10 ** (String(Math.floor(amount)).length - 1)
  const [from, to] = amount < 2 * scale ? [1, 2] : amount < 5 * scale ? [2, 5] : [5, 10]
  return `${from * scale}-${to * scale}`
}
