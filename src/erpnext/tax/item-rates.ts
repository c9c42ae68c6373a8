import { z } from "@medusajs/framework/zod"
import { distinct } from "../../helpers/lists"
import { amount, text } from "../client/fields"
import { totalRate } from "./accounts"
import type { TaxRow, TaxSetup } from "./read-tax-setup"

/** A row of the Taxes table of an Item or an Item Group. */
export const itemTaxRow = z.object({
  parent: z.string(),
  item_tax_template: text,
  tax_category: text,
  valid_from: text,
  minimum_net_rate: amount,
  maximum_net_rate: amount,
})
export type ItemTax = z.output<typeof itemTaxRow>

/** Null for an item without a template. "unclear" when the template has several rates and the site does not say which apply. */
export type ItemRate = number | "unclear" | null

/** A template lists every tax account, those for purchases and exports too. A sale at home takes only some. */
export function rateOfTemplate(rows: TaxRow[], { salesTemplates }: TaxSetup): ItemRate {
  const taxed = rows.filter((row) => row.rate)
  const usual = salesTemplates.find(({ isDefault }) => isDefault)?.rows ?? []
  const atHome = rows.filter((row) => usual.some(({ account }) => account === row.account))
  if (totalRate(atHome) || !taxed.length) return totalRate(atHome)
  const rates = distinct(taxed.map((row) => row.rate))
  return rates.length === 1 ? rates[0] : "unclear"
}

/** ERPNext's choice for a customer without a tax category. `tables` are the item's, and then its groups' upwards. */
export function itemRate(tables: ItemTax[][], setup: TaxSetup, today: string, price: number): ItemRate {
  const templateOf = (row: ItemTax): TaxSetup["itemTemplates"][number] | undefined =>
    setup.itemTemplates.find(({ name }) => name === row.item_tax_template)
  const hasTerms = (row: ItemTax): boolean => Boolean(row.valid_from || row.maximum_net_rate)
  const applies = ({ valid_from, minimum_net_rate: from, maximum_net_rate: upto }: ItemTax): boolean =>
    (valid_from ?? "") <= today && (!upto || (from <= price && price <= upto))

  for (const table of tables) {
    const rows = table.filter(templateOf)
    const current = rows
      .filter((row) => hasTerms(row) && applies(row))
      .sort((a, b) => (b.valid_from ?? "").localeCompare(a.valid_from ?? ""))
    const chosen = (current.length ? current : rows.filter((row) => !hasTerms(row))).find((row) => !row.tax_category)
    if (chosen) return rateOfTemplate(templateOf(chosen)!.rows, setup)
  }
  return null
}
