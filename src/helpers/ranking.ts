/** Medusa orders by a metadata key as text, so the ranking is also kept in a form whose text order is its own. */
export const RANKING_KEY = "ranking_order"

/** The higher the ranking, the earlier the key. */
export function toRankingKey(ranking: number): string {
  return `r${String(2 ** 31 - Math.trunc(ranking)).padStart(10, "0")}`
}
