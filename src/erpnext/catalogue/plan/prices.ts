import { isDeepStrictEqual } from "node:util"
import { candidatesFor, type PricedItem } from "../pricing/choose-rules"
import { hasEnd, isValidOn } from "../pricing/days"
import { type ListRate, listRates } from "../pricing/list-rate"
import { type Charge, type Grid, mergePrices } from "../pricing/merge-prices"
import { type Cell, planAudience, type Sources } from "../pricing/plan-audience"
import { usualRounding } from "../pricing/rounding"
import type { Pricing, WantedPrice } from "../pricing/types"
import type { ItemPrice } from "../read/documents"

export type Priced = { item: PricedItem; prices: ItemPrice[]; unit?: { uom: string; size: number } | null }
type Rules = { pricing: Pricing; today: string }
type Days = ReturnType<typeof planAudience>

/** For each audience, in the order of `pricing.audiences`. */
export function sourcesOf({ item, prices, unit: sold }: Priced, pricing: Pricing): Sources[] {
  const unit = { uom: sold?.uom ?? item.stock_uom, factor: sold?.size ?? 1 }
  const rules = candidatesFor(pricing, item, unit)
  return pricing.audiences.map((audience) => ({
    ...{ audience, unit, rules },
    rates: listRates(prices, item, unit, audience, pricing),
    rounding: pricing.rounding ?? usualRounding(audience.digits),
  }))
}

const gridOf = (days: Days, pick: (cell: Cell) => Charge | null): Grid =>
  days.map(({ day, cells }) => ({ day, steps: cells.map((cell) => ({ quantity: cell.quantity, charge: pick(cell) })) }))

const toBasePrice = ({ row, amount }: ListRate): WantedPrice => ({ row: row.name, amount, window: null })

/**
 * What ERPNext charges from today on. The main list's open-ended row is the base price, and all else goes into price
 * lists. Medusa prefers a list with a customer group to one without, whichever price is lower.
 */
export function planPrices(priced: Priced, { pricing, today }: Rules): WantedPrice[] {
  const all = sourcesOf(priced, pricing)
  const [main] = all
  const base = main.rates.find(({ row }) => !hasEnd(row) && isValidOn(row, today))
  const prices = base ? [toBasePrice(base)] : []
  if (all.length === 1 && main.rates.length === prices.length && !main.rules.some((level) => level.length))
    return prices

  const general = new Map<string, Days>()
  for (const sources of all) {
    const { currency, groups } = sources.audience
    const days = planAudience(sources, today)
    if (!groups.length) general.set(currency, days)
    else if (isDeepStrictEqual(days, general.get(currency))) continue
    const list = {
      ...(currency !== main.audience.currency && { currency }),
      ...(groups.length && { group: groups[0] }),
    }
    const usual = gridOf(days, ({ usual }) => (sources === main && usual?.source === base?.row ? null : usual))
    const sale = gridOf(days, (cell) => cell.sale)
    prices.push(...mergePrices(usual, list), ...mergePrices(sale, { ...list, sale: true }))
  }
  return prices
}

/** Those for everyone, in the main currency. */
export const generalPrices = (prices: WantedPrice[]): WantedPrice[] =>
  prices.filter(({ window }) => !window?.currency && !window?.group)
