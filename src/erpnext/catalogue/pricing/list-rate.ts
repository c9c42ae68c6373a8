import type { ItemPrice } from "../read/documents"
import { round, usualRounding } from "./rounding"
import type { Audience, Pricing, SoldUnit } from "./types"

/** For the sold unit. ERPNext works out discounts from `exact`, before it rounds. */
export type ListRate = { row: ItemPrice; amount: number; exact: number }

const compare = (a: string | null, b: string | null): number => ((a ?? "") < (b ?? "") ? -1 : Number(a !== b))

/** The Item Prices that anyone can get, for the sold unit or the stock unit, with the one that ERPNext takes first. */
export function listRates(
  rows: ItemPrice[],
  { stock_uom }: { stock_uom: string | null },
  unit: SoldUnit,
  { currency, digits, lists }: Audience,
  { rounding }: Pricing,
): ListRate[] {
  const isConverted = (row: ItemPrice): boolean => (row.uom ?? unit.uom) !== unit.uom
  const { method, money } = rounding ?? usualRounding(digits)
  return (
    rows
      .filter((row) => lists.includes(row.price_list ?? ""))
      .filter((row) => !(row.customer || row.supplier || row.batch_no || row.packing_unit > 1))
      .filter((row) => row.price_list_rate >= 0 && row.currency?.toLowerCase() === currency)
      .filter((row) => !isConverted(row) || row.uom === stock_uom)
      // The row that began last wins. ERPNext's query leaves ties open, and MariaDB settles them by name.
      .sort(
        (a, b) =>
          Number(isConverted(a)) - Number(isConverted(b)) ||
          compare(b.valid_from, a.valid_from) ||
          compare(b.uom, a.uom) ||
          compare(a.name, b.name),
      )
      .map((row) => {
        const factor = row.uom === unit.uom ? 1 : unit.factor
        const exact = row.price_list_rate * factor
        return { row, exact, amount: factor === 1 ? exact : round(exact, Math.min(money, digits), method) }
      })
  )
}
