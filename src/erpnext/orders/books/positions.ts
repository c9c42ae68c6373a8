import { indexBy } from "../../../helpers/lists"
import { ADJUSTMENT_ITEM } from "../masters"
import { sum } from "../plan/money"
import { deliveriesOf } from "../state/compute-state"
import { type Documents, isSubmitted, submittedOrders } from "../state/documents"
import { keyOf, type WantedLine } from "./wanted"

/** A Sales Order's row and what has become of it, in Medusa's units. */
export type Position = {
  name: string
  order: string
  item_code: string | null
  /** For one unit. */
  rate: number
  tax_rate: number
  isClosed: boolean
  /** 0 for a row that has been taken off its order. */
  ordered: number
  /** Whether or not they came back. */
  shipped: number
  returned: number
  /** Whether or not they were credited. */
  billed: number
  credited: number
  ownCredited: number
  /** The units that the customer has, or is still to get. */
  kept: number
}

export const deliveredOf = ({ shipped, returned }: Position): number => shipped - returned
export const ofItem = <Row extends { item_code: string | null }>(rows: Row[], code: string | null): Row[] =>
  rows.filter((row) => keyOf(row.item_code) === keyOf(code))

/** An order can hold one item at several prices or tax rates, and no row says which line it is for. */
export type Priced = { tax_rate: number; price: number }

/** The rows that are most like a line come first: those with its tax rate, then those nearest to its price. */
export function mostLike<Row>(line: Priced, rows: Row[], positionOf: (row: Row) => Position | undefined): Row[] {
  const distance = (row: Row): number => {
    const { tax_rate = NaN, rate = 0 } = positionOf(row) ?? {}
    // In steps of a percent, because rounding gives the rows of one line slightly different rates.
    return (
      Number(tax_rate !== line.tax_rate) * 1000 +
      Math.round((100 * Math.abs(rate - line.price)) / (Math.max(rate, line.price) || 1))
    )
  }
  return rows.toSorted((one, other) => distance(one) - distance(other))
}

export function taxRateIn({ item_tax_rate }: { item_tax_rate: string | null }): number {
  return sum(Object.values(JSON.parse(item_tax_rate ?? "{}") as object).map((rate) => Number(rate) || 0))
}

/** With `kept` as ERPNext has it. */
export function positionsOf(documents: Documents): Position[] {
  const invoices = documents.invoices.filter(isSubmitted)
  const moved = deliveriesOf(documents).flatMap(({ rows }) => rows)
  const billed = invoices.flatMap(({ rows, medusa_event_id }) => rows.map((row) => ({ ...row, medusa_event_id })))
  const orders = submittedOrders(documents)
  const present = orders.flatMap(({ items }) => items)
  const removed = [
    ...billed.map((row) => ({ ...row, parent: row.sales_order })),
    ...documents.deliveries
      .filter(isSubmitted)
      .flatMap(({ rows }) => rows.map((row) => ({ ...row, parent: row.against_sales_order }))),
  ].flatMap((row) =>
    row.so_detail && row.units > 0 && present.every(({ name }) => name !== row.so_detail)
      ? { ...row, name: row.so_detail }
      : [],
  )

  return [...present, ...indexBy(removed, (row) => row.name).values()].map((row, index) => {
    const total = (rows: { so_detail: string | null; units: number }[], sign: number): number =>
      sum(rows.filter((each) => each.so_detail === row.name).map((each) => Math.max(each.units * sign, 0)))
    const ordered = index < present.length ? row.units : 0
    return {
      ...{ name: row.name, order: row.parent, item_code: row.item_code, ordered, kept: ordered },
      ...{ rate: row.units ? row.amount / row.units : 0, tax_rate: taxRateIn(row) },
      isClosed: orders.some(({ name, status }) => name === row.parent && status === "Closed"),
      ...{
        shipped: total(moved, 1),
        returned: total(moved, -1),
        billed: total(billed, 1),
        credited: total(billed, -1),
      },
      ownCredited: total(
        billed.filter((each) => each.medusa_event_id),
        -1,
      ),
    }
  })
}

/** Takes up to `units` off the rows in turn, at most `limit` off each. Answers with what is left. */
function drop(rows: Position[], units: number, limit: (row: Position) => number): number {
  return rows.reduce((left, row) => {
    const taken = Math.max(Math.min(left, limit(row), row.kept), 0)
    row.kept -= taken
    return left - taken
  }, units)
}

/** How many more units the rows at this row's price and tax rate have than the lines at that price. */
function surplusOf(row: Position, rows: Position[], lines: WantedLine[]): number {
  const isAlike = ({ tax_rate, price }: Priced): boolean =>
    tax_rate === row.tax_rate && Math.abs(price - row.rate) <= row.rate / 100
  const alike = rows.filter(({ tax_rate, rate }) => isAlike({ tax_rate, price: rate }))
  return sum(alike.map(({ kept }) => kept)) - sum(lines.filter(isAlike).map(({ kept }) => kept))
}

/**
 * Lowers `kept` to what Medusa has. Units that staff added to an open order stay, unless `isEdited` says that it is
 * Medusa's order that has changed.
 */
export function keepAsWanted(positions: Position[], lines: WantedLine[], isEdited: boolean): Position[] {
  const all = positions.map((row) => ({ ...row }))
  const pending = (row: Position): number => row.kept - deliveredOf(row)
  for (const [code, group] of Map.groupBy(all, (row) => keyOf(row.item_code))) {
    if (code === keyOf(ADJUSTMENT_ITEM)) continue
    const [rows, own] = [group.toReversed(), ofItem(lines, code)]
    let excess = sum(rows.map((row) => row.kept)) - sum(own.map((line) => line.kept))
    /** Tries each limit on the rows whose price the order has fewer units at, and only then on any row. */
    const dropFitting = (units: number, limits: ((row: Position) => number)[]): number => {
      const fitting = limits.map((limit) => (row: Position) => Math.min(limit(row), surplusOf(row, rows, own)))
      return [...fitting, ...limits].reduce((left, limit) => drop(rows, left, limit), units)
    }
    excess = drop(
      rows.filter((row) => row.isClosed),
      excess,
      pending,
    )
    // ERPNext takes a returned unit for one that is still to be delivered.
    excess = drop(rows, excess, (row) => Math.min(pending(row), row.returned))
    const unheardOf = Math.min(excess, sum(own.map((line) => line.returned)) - sum(rows.map((row) => row.returned)))
    if (unheardOf > 0) {
      // First those that were credited ahead of their return.
      const uncredited = drop(rows, unheardOf, (row) =>
        Math.min(deliveredOf(row), row.credited - (row.ordered - row.kept)),
      )
      dropFitting(uncredited, [deliveredOf, pending])
      excess -= unheardOf
    }
    if (isEdited) dropFitting(excess, [(row) => Math.min(pending(row), row.kept - row.billed + row.credited), pending])
  }
  return all
}

export const worthOf = (positions: Position[]): number => sum(positions.map(({ kept, rate }) => kept * rate))

/** Spreads units over rows in turn, at most `room` on each. What does not fit is left out. */
export function spread<Row>(rows: Row[], units: number, room: (row: Row) => number): { row: Row; units: number }[] {
  let left = units
  return rows.flatMap((row) => {
    const taken = Math.min(left, room(row))
    if (taken < 1e-9) return []
    left -= taken
    return [{ row, units: taken }]
  })
}
