import type { MedusaContainer } from "@medusajs/framework/types"
import { DateTime } from "luxon"
import { type Cell, toCsv } from "../../helpers/csv"
import { linksOf } from "../resolve"
import type { Comparison, Explained } from "./types"

const COLUMNS = [
  "Order",
  "Placed",
  "Customer",
  "Sales Order",
  "Figure",
  "Item",
  "Medusa",
  "ERPNext",
  "Unit",
  "Cause",
  "What to do",
]

/** The orders that differ, newest first. Without a page, all of them. */
export async function listDifferences(
  container: MedusaContainer,
  page?: { skip: number; take: number },
): Promise<[Comparison[], number]> {
  const config = { order: { placed_at: "DESC", id: "DESC" } as const, ...page }
  const [rows, count] = await linksOf(container).listAndCountErpnextComparisons({ result: "differs" }, config)
  const comparisons = rows.map(({ created_at, updated_at, deleted_at, ...row }) => ({
    ...row,
    differences: row.differences as unknown as Explained[],
    placed_at: row.placed_at.toISOString(),
    compared_at: row.compared_at.toISOString(),
  }))
  return [comparisons, count]
}

/** A line for each figure that differs. */
export function differencesToCsv(comparisons: Comparison[], zone: string): string {
  const lines = comparisons.flatMap(({ display_id, placed_at, email, sales_order, currency_code, differences }) =>
    differences.map(({ figure, item_code, medusa, erpnext, unit, cause }): Cell[] => [
      ...[display_id, { date: DateTime.fromISO(placed_at, { zone }).toFormat("yyyy-MM-dd") }, email, sales_order],
      ...[figure, item_code, medusa, erpnext, unit === "money" ? currency_code.toUpperCase() : unit],
      ...[cause.message, cause.advice],
    ]),
  )
  return toCsv([COLUMNS, ...lines])
}
