import { DateTime } from "luxon"
import type { ItemPrice } from "../read/documents"
import type { WantedPrice, Window } from "./types"

const DAY_MS = 86_400_000
const FIRST_DAY = "0001-01-01"
const LAST_DAY = "9999-12-31"

const shift = (day: string, days: number): string =>
  new Date(Date.parse(day) + days * DAY_MS).toISOString().slice(0, 10)
const fromOf = (row: ItemPrice): string => row.valid_from ?? FIRST_DAY
const uptoOf = (row: ItemPrice): string => row.valid_upto ?? LAST_DAY
const compare = (a: string, b: string): number => (a < b ? -1 : Number(a > b))

/** ERPNext takes the row that began last. Its query leaves ties open, and MariaDB settles them by name. */
function byPrecedence(a: ItemPrice, b: ItemPrice): number {
  return compare(fromOf(b), fromOf(a)) || compare(b.uom ?? "", a.uom ?? "") || compare(a.name, b.name)
}

function isForAnyone(row: ItemPrice, uom: string | null, currency: string): boolean {
  if (row.customer || row.supplier || row.batch_no || row.packing_unit > 1 || row.price_list_rate < 0) return false
  return (row.uom ?? uom) === uom && row.currency?.toLowerCase() === currency
}

/**
 * What ERPNext charges from today on: a base price, and the windows in which another row wins. The windows never
 * overlap, because Medusa would take the lowest of several list prices.
 */
export function planPrices(all: ItemPrice[], uom: string | null, currency: string, today: string): WantedPrice[] {
  const rows = all.filter((row) => isForAnyone(row, uom, currency)).sort(byPrecedence)
  const base = rows.find((row) => uptoOf(row) === LAST_DAY && fromOf(row) <= today)
  const prices: WantedPrice[] = base ? [{ row: base.name, amount: base.price_list_rate, window: null }] : []
  if (rows.length === prices.length) return prices

  const ends = rows.filter((row) => uptoOf(row) < LAST_DAY).map((row) => shift(uptoOf(row), 1))
  const turns = [...new Set([...rows.map(fromOf), ...ends])]
    .sort()
    .map((day) => ({ day, winner: rows.find((row) => fromOf(row) <= day && day <= uptoOf(row)) }))
    .filter((turn, index, list) => turn.winner !== list[index - 1]?.winner)

  turns.forEach(({ day, winner }, index) => {
    const upto = turns[index + 1] ? shift(turns[index + 1].day, -1) : null
    if (!winner || winner === base || (upto && upto < today)) return
    prices.push({
      row: winner.name,
      amount: winner.price_list_rate,
      window: { from: day === FIRST_DAY ? null : day, upto },
    })
  })
  return prices
}

export const windowKey = ({ from, upto }: Window): string => `${from ?? ""}/${upto ?? ""}`

/** From the first moment of its first day to the last moment of its last, in the site's time zone. */
export function toInstants({ from, upto }: Window, zone: string): { starts_at: string | null; ends_at: string | null } {
  return {
    starts_at: from && DateTime.fromISO(from, { zone }).startOf("day").toUTC().toISO(),
    ends_at: upto && DateTime.fromISO(upto, { zone }).endOf("day").toUTC().toISO(),
  }
}
