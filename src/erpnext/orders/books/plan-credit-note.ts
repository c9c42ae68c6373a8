import { SHIPPING_ITEM } from "../masters"
import { apportion, ROUNDING, sum, toMinor } from "../plan/money"
import { billedBy } from "../state/balance"
import { type Invoice, isSubmitted } from "../state/documents"
import { creditDue, droppedUnits } from "./credit-due"
import { ofItem, spread, taxRateIn } from "./positions"
import { priceGaps } from "./price-gaps"
import type { Standing } from "./standing"

type Row = Invoice["rows"][number]

/** Amounts are in minor units, without sign. */
export type PlannedCredit = {
  invoice: Invoice
  /** The invoice's rows that are taken back. */
  units: { row: Row; units: number }[]
  /** Money alone, at the tax and on the income account of a row. */
  amounts: { like: Row; amount: number }[]
  total: number
}

const kindOf = (row: Row): string => `${row.item_code === SHIPPING_ITEM} ${row.item_tax_template} ${taxRateIn(row)}`

/** The rows that an amount is taken to be for, and in what proportions. Medusa does not record that. */
function weigh({ lines, currency }: Standing, rows: { row: Row; left: number }[], amount: number): number[] {
  const near = (value: number): boolean => Math.abs(toMinor(value, currency) - amount) <= 1
  const only = (isIt: (row: Row) => boolean): number[] => rows.map(({ row, left }) => (isIt(row) ? left : 0))

  const shipping = only((row) => row.item_code === SHIPPING_ITEM)
  if (sum(shipping) === amount) return shipping
  const line = lines.find(({ kept, value }) => {
    const units = value > 0 ? Math.round((amount * kept) / toMinor(value, currency)) : 0
    return units >= 1 && units <= kept && near((units * value) / kept)
  })
  const ofLine = only((row) => Boolean(line && ofItem([row], line.item_code).length))
  return sum(ofLine) >= amount - 1 && sum(ofLine) > 0 ? ofLine : rows.map(({ left }) => left)
}

/** One row for each tax rate, with shipping apart. */
function planAmounts(standing: Standing, rows: { row: Row; left: number }[], amount: number): PlannedCredit["amounts"] {
  // A changed price goes first, on a row of goods with its tax rate.
  const gaps = priceGaps(standing)
  const goods = rows.filter(({ row }) => row.item_code !== SHIPPING_ITEM)
  const repriced = rows.map((each) => {
    const rate = taxRateIn(each.row)
    return each === goods.find(({ row }) => taxRateIn(row) === rate) ? Math.max(gaps.get(rate) ?? 0, 0) : 0
  })
  const rest = Math.max(amount - sum(repriced), 0)
  const found = weigh(standing, rows, rest)
  const others = sum(found) > 0 ? found : rows.map(() => 1)
  const weights = repriced.map(
    (gap, index) => gap + (sum(repriced) && rest <= 1 ? 0 : (rest * others[index]) / sum(others)),
  )
  const groups = [...Map.groupBy([...rows.keys()], (index) => kindOf(rows[index].row)).values()]
  const shares = apportion(
    amount,
    groups.map((group) => sum(group.map((index) => weights[index]))),
  )
  return groups.flatMap((group, index) =>
    shares[index] > 0 ? { like: rows[group[0]].row, amount: shares[index] } : [],
  )
}

/** The next credit note. Each is against one invoice, so an amount can need several. */
export function planCreditNote(given: Standing): PlannedCredit | null {
  const { standing, amount } = creditDue(given)
  const { documents, positions, currency } = standing
  if (amount <= 0) return null
  const all = documents.invoices.filter(isSubmitted)
  const creditsOn = (invoice: Invoice): Invoice[] => all.filter((each) => each.return_against === invoice.name)
  const leftOn = (invoice: Invoice): number => toMinor(billedBy([invoice, ...creditsOn(invoice)]), currency)
  const invoices = all.filter((each) => !each.is_return && leftOn(each) > 0).toReversed()
  const creditRows = all.flatMap((each) => (each.is_return ? each.rows : []))
  const unitsLeft = (row: Row): number =>
    row.units + sum(creditRows.filter((each) => each.sales_invoice_item === row.name).map((each) => each.units))
  const worth = (row: Row, units: number): number => toMinor((row.amount * units) / row.units, currency)

  // The rates of an order that is not plain may lack their tax, so it is credited by amount alone.
  const taken = (standing.isPlain ? positions : []).flatMap((position) => {
    const rows = invoices.flatMap((each) => each.rows.filter((row) => row.so_detail === position.name))
    return spread(rows, droppedUnits(standing, position) - position.credited, unitsLeft)
  })
  // A discount on a credit note is spread over all its tax rates, so units whose price was lowered get one of their own.
  const gaps = priceGaps(standing)
  const lowered = taken.find(({ row }) => (gaps.get(taxRateIn(row)) ?? 0) < 0)?.row
  if (lowered) {
    const units = taken.filter(({ row }) => row.parent === lowered.parent && taxRateIn(row) === taxRateIn(lowered))
    const total = sum(units.map((each) => worth(each.row, each.units))) + (gaps.get(taxRateIn(lowered)) ?? 0)
    const invoice = invoices.find(({ name }) => name === lowered.parent)
    if (invoice && total > 0 && amount - total > ROUNDING) return { invoice, units, amounts: [], total }
  }

  const remaining = (row: Row): number =>
    worth(row, unitsLeft(row) - sum(taken.filter((each) => each.row === row).map((each) => each.units)))
  const withLeft = (rows: Row[]): { row: Row; left: number }[] =>
    [...Map.groupBy(rows, kindOf)].flatMap(([kind, same]) => {
      const refunded = creditRows.filter((row) => !row.sales_invoice_item && kindOf(row) === kind)
      const whole = sum(same.map(remaining))
      const left = Math.max(whole + toMinor(sum(refunded.map((row) => row.amount)), currency), 0)
      return same.map((row) => ({ row, left: whole ? (remaining(row) * left) / whole : 0 }))
    })
  const rest = amount - sum(taken.map(({ row, units }) => worth(row, units)))
  const amounts =
    rest > 0 && invoices.length ? planAmounts(standing, withLeft(invoices.flatMap(({ rows }) => rows)), rest) : []

  const first = taken[0]?.row ?? amounts[0]?.like
  const invoice = invoices.find(({ name }) => name === first?.parent)
  if (!invoice) return null
  const units = taken.filter(({ row }) => row.parent === invoice.name)
  const ofUnits = sum(units.map((each) => worth(each.row, each.units)))
  // The last one takes the amounts. Its taxes cover every rate, whichever invoice had them.
  const isLast = units.length === taken.length
  return { invoice, units, amounts: isLast ? amounts : [], total: isLast ? amount : Math.min(amount, ofUnits) }
}
