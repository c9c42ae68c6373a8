import { countsOthers, type PricingRule, targetKey } from "./rule"
import type { Pricing, RuleRow, SoldUnit } from "./types"

// ERPNext's choice among Pricing Rules, oddities included, since the shop is to charge what it would quote.

export type PricedItem = {
  name: string
  variant_of: string | null
  item_group: string | null
  brand: string | null
  stock_uom: string | null
}

/** A row that names the item. `per` is the stock units in one of the row's quantities, if that is known. */
export type Candidate = RuleRow & { per: number | null }

/** One row of a Quotation. */
export type Line = { list: string; currency: string; unit: SoldUnit; quantity: number; listRate: number }

const priorityOf = ({ rule }: RuleRow): number => Number(rule.priority)
const byRank = (a: RuleRow, b: RuleRow): number => priorityOf(b) - priorityOf(a) || (a.rule.name < b.rule.name ? 1 : -1)

/** The rows that name the item itself or its template, then those for its group, then those for its brand. */
export function candidatesFor({ rules }: Pricing, item: PricedItem, unit: SoldUnit): Candidate[][] {
  const rows = (kind: string, name: string | null): RuleRow[] => rules[targetKey(kind, name)] ?? []
  const fits = ({ uom }: RuleRow): boolean => !uom || uom === unit.uom
  // ERPNext checks the unit of neither a template's row nor a brand's, and converts only an item's quantities.
  const ofItem = [...rows("Item Code", item.name).filter(fits), ...rows("Item Code", item.variant_of)]
  const perOf = ({ uom, rule }: RuleRow): number | null => {
    if (uom === unit.uom) return unit.factor
    return !uom || uom === item.stock_uom || !(rule.min_qty || rule.max_qty || rule.min_amt || rule.max_amt) ? 1 : null
  }
  return [
    ofItem.map((row) => ({ ...row, per: perOf(row) })),
    rows("Item Group", item.item_group)
      .filter(fits)
      .map((row) => ({ ...row, per: 1 })),
    rows("Brand", item.brand).map((row) => ({ ...row, per: 1 })),
  ].map((level) => level.sort(byRank))
}

const stacks = (rows: RuleRow[]): boolean => rows.every(({ rule }) => rule.apply_multiple_pricing_rules)
const isWithin = (value: number, min: number, max: number): boolean => value >= min && (!max || value <= max)

function isReached({ rule, per }: Candidate, { quantity, unit, listRate }: Line): boolean {
  if (per === null || countsOthers(rule)) return true
  return (
    isWithin(quantity * unit.factor, rule.min_qty * per, rule.max_qty * per) &&
    isWithin(quantity * listRate, rule.min_amt, rule.max_amt)
  )
}

/** The quantities from which a row begins or ends to apply. */
export function turningQuantities({ rule, per }: Candidate, { factor }: SoldUnit, listRate: number): number[] {
  const quantities = [rule.min_qty, rule.max_qty].map((bound) => (bound * (per ?? 0)) / factor)
  const amounts = listRate ? [rule.min_amt, rule.max_amt].map((bound) => bound / listRate) : []
  return [...quantities, ...amounts].flatMap((bound) => [Math.floor(bound), Math.floor(bound) + 1])
}

function prefer(rows: Candidate[], test: (rule: PricingRule) => boolean): Candidate[] {
  const some = rows.filter(({ rule }) => test(rule))
  return some.length ? some : rows
}

/** The rows that apply, in order. With `isTie`, ERPNext refuses to choose among them. */
export function chooseRules(levels: Candidate[][], line: Line): { chosen: Candidate[]; isTie: boolean } {
  // A rule without a priority hides those of the wider levels, even at a quantity that it is not for.
  const found: Candidate[] = []
  for (const level of levels) {
    found.push(...level.filter(({ rule }) => (rule.for_price_list ?? line.list) === line.list))
    if (found.length && !found[0].rule.has_priority && !stacks(found)) break
  }
  let rows = found.filter((row) => isReached(row, line))
  if (stacks(found)) return { chosen: rows.sort((a, b) => (priorityOf(a) || 1) - (priorityOf(b) || 1)), isTie: false }

  rows = prefer(rows, (rule) => rule.currency?.toLowerCase() === line.currency)
  const top = Math.max(...rows.map(priorityOf))
  rows = rows.filter((row) => priorityOf(row) === top)
  if (rows.every(({ rule }) => rule.rate_or_discount === "Discount Percentage"))
    rows = prefer(rows, (rule) => rule.for_price_list === line.list)
  return { chosen: rows, isTie: rows.length > 1 }
}
