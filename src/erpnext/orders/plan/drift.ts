import { sum } from "./money"
import { splitRate } from "./split-rate"

type Taxed = { quantity: number; tax_rate: number }

// ERPNext corrects up to 5 hundredths. The rest is room for the rounding of its tax rows.
const TOLERATED = 4
const LONGEST_MOVE = 50
const NEIGHBOURS = 4

function roundHalfEven(value: number): number {
  const below = Math.floor(value)
  return Math.abs(value - below - 0.5) < 1e-7 ? below + (below % 2) : Math.round(value)
}

/** By how many of ERPNext's smallest steps a line's rounded net amount plus its tax misses its amount. */
function driftOf({ quantity, tax_rate }: Taxed, amount: number, unit: number): number {
  const factor = 1 + tax_rate / 100
  const rows = splitRate(amount, quantity).map(({ qty, rate }) => (qty * rate * Math.max(unit, 100)) / unit)
  return sum(rows.map((gross) => roundHalfEven(gross / factor) * factor - gross))
}

/** The smallest move of minor units from one line to another that lessens the drift. Says whether there was one. */
function moveOnce(lines: Taxed[], amounts: number[], among: number[], unit: number, drift: number): boolean {
  const paidFor = among.filter((index) => amounts[index] > 0)
  const effects = (step: number): { index: number; effect: number }[] =>
    paidFor
      .filter((index) => amounts[index] + step > 0)
      .map((index) => {
        const [before, after] = [0, step].map((change) => driftOf(lines[index], amounts[index] + change, unit))
        return { index, effect: (after - before) * Math.sign(drift) }
      })
      .sort((a, b) => a.effect - b.effect)
      .slice(0, 2)

  for (let step = 1; step <= LONGEST_MOVE; step++) {
    const takers = effects(step)
    for (const from of effects(-step)) {
      const to = takers.find(({ index, effect }) => index !== from.index && effect + from.effect < -0.25)
      if (!to) continue
      amounts[from.index] -= step
      amounts[to.index] += step
      return true
    }
  }
  return false
}

/**
 * ERPNext rounds each row's net amount, and corrects the grand total only while those roundings add up to 0.05 or
 * less. Ten items at 9.99 with 19% tax exceed that, so in such an order a few cents move from line to line.
 */
export function evenOutDrift(lines: Taxed[], planned: number[], unit: number): number[] {
  const amounts = [...planned]
  const indexes = [...lines.keys()]
  const driftUpTo = (end: number): number =>
    sum(indexes.slice(0, end).map((index) => driftOf(lines[index], amounts[index], unit)))
  const lessen = (start: number, end: number, limit: number): void => {
    const among = indexes.slice(start, end)
    for (let moves = 0; moves < among.length * 4; moves++) {
      const drift = driftUpTo(end)
      if (Math.abs(drift) <= limit || !moveOnce(lines, amounts, among, unit, drift)) return
    }
  }
  const running = [0, ...indexes.map((index) => driftUpTo(index + 1))]
  if (Math.max(...running) - Math.min(...running) <= TOLERATED) return amounts

  // All along the order, so that a partial invoice for some of its lines stays within the limit too.
  for (let end = 2; end <= lines.length; end++) lessen(Math.max(end - NEIGHBOURS, 0), end, TOLERATED / 2)
  lessen(0, lines.length, TOLERATED)
  return amounts
}
