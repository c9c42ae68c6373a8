import { type Dated, hasEnd, shift } from "./days"
import type { WantedPrice, Window } from "./types"

/** A price, and the Item Price or rule whose dates it goes by. */
export type Charge = { row: string; amount: number; source: Dated }

/** What is charged from a day on, and within that from a quantity on. */
export type Grid = { day: string; steps: { quantity: number; charge: Charge | null }[] }[]

const isSame = (a: Charge | null, b: Charge | null): boolean =>
  a?.amount === b?.amount && a?.row === b?.row && a?.source === b?.source

/**
 * Joins equal neighbours. The results never overlap, because Medusa would take the lowest of several list prices.
 * One that is already in force starts when its source did, if that has an end, and is open otherwise. So items share
 * their lists, and a price stays in its list from day to day.
 */
export function mergePrices(grid: Grid, list: Omit<Window, "from" | "upto">): WantedPrice[] {
  const prices: WantedPrice[] = []
  let running: { charge: Charge; price: WantedPrice & { window: Window } }[] = []
  for (const [turn, { day, steps: all }] of grid.entries()) {
    const upto = grid[turn + 1] ? shift(grid[turn + 1].day, -1) : null
    const steps = all.filter(({ charge }, index) => !index || !isSame(charge, all[index - 1].charge))
    running = steps.flatMap(({ quantity, charge }, index) => {
      if (!charge) return []
      const range = {
        ...(quantity > 1 && { min_quantity: quantity }),
        ...(steps[index + 1] && { max_quantity: steps[index + 1].quantity - 1 }),
      } as Pick<WantedPrice, "min_quantity" | "max_quantity">
      const earlier = running.find(
        ({ price, charge: other }) =>
          isSame(charge, other) &&
          price.min_quantity === range.min_quantity &&
          price.max_quantity === range.max_quantity,
      )
      if (earlier) {
        earlier.price.window.upto = upto
        return earlier
      }
      const from = turn ? day : hasEnd(charge.source) ? charge.source.valid_from : null
      const price = { row: charge.row, amount: charge.amount, window: { from, upto, ...list }, ...range }
      prices.push(price)
      return { charge, price }
    })
  }
  return prices
}
