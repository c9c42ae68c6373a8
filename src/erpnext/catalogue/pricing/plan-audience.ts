import { type Candidate, turningQuantities } from "./choose-rules"
import { isValidOn, turningDays } from "./days"
import type { ListRate } from "./list-rate"
import type { Charge } from "./merge-prices"
import { quote } from "./quote"
import { round, type Rounding } from "./rounding"
import type { Audience, SoldUnit } from "./types"

/** What one item's prices for one audience are made of. */
export type Sources = {
  audience: Audience
  unit: SoldUnit
  rates: ListRate[]
  rules: Candidate[][]
  rounding: Rounding
}

/** `sale` is below `usual`. `withheld` says why a rule is not applied. */
export type Cell = { quantity: number; usual: Charge | null; sale: Charge | null; withheld?: string }

/** A bound above this is meant as none. */
const MOST = 2 ** 31 - 1

/** The rates and rules are those of one day. */
function cellAt({ audience, unit, rates, rules, rounding }: Sources, quantity: number): Cell {
  for (const list of audience.lists) {
    const listed = rates.find(({ row }) => row.price_list === list)
    const usual = listed ? { row: listed.row.name, amount: listed.amount, source: listed.row } : null
    const line = { list, currency: audience.currency, unit, quantity, listRate: listed?.exact ?? 0 }
    const ruled = quote(rules, line, rounding)
    if (ruled && "rate" in ruled) {
      const amount = round(ruled.rate, audience.digits, rounding.method)
      const charge = { row: usual?.row ?? ruled.rule.name, amount, source: ruled.rule }
      if (!usual || amount > usual.amount) return { quantity, usual: charge, sale: null }
      return { quantity, usual, sale: amount < usual.amount ? charge : null }
    }
    if (usual) return { quantity, usual, sale: null, ...(ruled as { withheld: string } | null) }
  }
  return { quantity, usual: null, sale: null }
}

/** What the audience pays, for each day and quantity at which that can change. */
export function planAudience(sources: Sources, today: string): { day: string; cells: Cell[] }[] {
  const { groups } = sources.audience
  const theirs = sources.rules.map((level) =>
    level.filter(({ rule }) => !rule.customer_group || groups.includes(rule.customer_group)),
  )
  const dated = [...sources.rates.map(({ row }) => row), ...theirs.flat().map(({ rule }) => rule)]
  return turningDays(dated, today).map((day) => {
    const rates = sources.rates.filter(({ row }) => isValidOn(row, day))
    const rules = theirs.map((level) => level.filter(({ rule }) => isValidOn(rule, day)))
    const turns = rules
      .flat()
      .flatMap((row) =>
        [0, ...rates.map(({ exact }) => exact)].flatMap((rate) => turningQuantities(row, sources.unit, rate)),
      )
    const quantities = [...new Set([1, ...turns.filter((turn) => turn > 1 && turn <= MOST)])].sort((a, b) => a - b)
    return { day, cells: quantities.map((quantity) => cellAt({ ...sources, rates, rules }, quantity)) }
  })
}
