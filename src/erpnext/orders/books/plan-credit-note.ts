import { SHIPPING_ITEM } from "../masters"
import { apportion, sum, toMinor } from "../plan/money"
import { billedBy } from "../state/balance"
import { type Invoice, isSubmitted } from "../state/documents"
import { creditDue, droppedUnits } from "./credit-due"
import { ofItem, spread, taxRateIn, worthOf } from "./positions"
import type { Standing } from "./standing"
import { valueOf } from "./wanted"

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
function weigh({ positions, lines, currency }: Standing, rows: { row: Row; left: number }[], amount: number): number[] {
  const near = (value: number): boolean => Math.abs(toMinor(value, currency) - amount) <= 1
  const only = (isIt: (row: Row) => boolean): number[] => rows.map(({ row, left }) => (isIt(row) ? left : 0))

  const shipping = only((row) => row.item_code === SHIPPING_ITEM)
  if (sum(shipping) === amount) return shipping
  // A price that was lowered after invoicing.
  const lowered = rows.map(({ row, left }) => {
    const excess = worthOf(ofItem(positions, row.item_code)) - valueOf(ofItem(lines, row.item_code))
    const whole = sum(rows.filter((each) => each.row.item_code === row.item_code).map((each) => each.left))
    return excess > 0 && whole ? (excess * left) / whole : 0
  })
  if (sum(lowered) > 0 && near(sum(lowered))) return lowered
  const line = lines.find(({ kept, value }) => {
    const units = value > 0 ? Math.round((amount * kept) / toMinor(value, currency)) : 0
    return units >= 1 && units <= kept && near((units * value) / kept)
  })
  const ofLine = only((row) => Boolean(line && ofItem([row], line.item_code).length))
  return sum(ofLine) >= amount - 1 && sum(ofLine) > 0 ? ofLine : rows.map(({ left }) => left)
}

/** One row for each tax rate, with shipping apart. */
function planAmounts(standing: Standing, rows: { row: Row; left: number }[], amount: number): PlannedCredit["amounts"] {
  const found = weigh(standing, rows, amount)
  const weights = sum(found) > 0 ? found : rows.map(() => 1)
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
