import { distinct } from "../../helpers/lists"
import type { ErpnextSettings } from "../../modules/erpnext/settings"
import type { TaxRow, TaxSetup } from "./read-tax-setup"

type Chosen = Pick<ErpnextSettings, "tax_account" | "tax_accounts">

export const OWN_TEMPLATE = /^Medusa [\d.]+%/
export const ownTitle = (rate: number): string => `Medusa ${rate}%`

export const sameRate = (one: number, other: number): boolean => Math.abs(one - other) < 1e-6
export const totalRate = (rows: TaxRow[]): number => Number(rows.reduce((sum, row) => sum + row.rate, 0).toFixed(6))

/** Where the site names an account together with a rate, the most telling place first. */
function usesOf({ accounts, salesTemplates, itemTemplates }: TaxSetup): TaxRow[][] {
  const rateOf = new Map(accounts.map(({ account, rate }) => [account, rate]))
  const inSales = (templates: TaxSetup["salesTemplates"]): TaxRow[] =>
    templates.flatMap(({ rows }) => rows.map((row) => ({ ...row, rate: row.rate || (rateOf.get(row.account) ?? 0) })))
  const inItems = itemTemplates
    .filter(({ title, disabled }) => !disabled && !OWN_TEMPLATE.test(title))
    .flatMap(({ rows }) => rows.filter((row) => rateOf.has(row.account)))
  const sales = inSales(salesTemplates)
  const forSales = inItems.filter((row) => sales.some(({ account }) => account === row.account))
  return [inSales(salesTemplates.filter(({ isDefault }) => isDefault)), sales, forSales, inItems, accounts]
}

/** As with India's CGST and SGST: some sales at this rate go to several accounts. */
function isSplit({ salesTemplates, itemTemplates }: TaxSetup, rate: number): boolean {
  return salesTemplates.some(({ rows }) => {
    const ofItems = itemTemplates.map((item) =>
      item.rows.filter((row) => rows.some(({ account }) => account === row.account)),
    )
    return [rows, ...ofItems].some(
      (some) => some.filter((row) => row.rate).length > 1 && sameRate(totalRate(some), rate),
    )
  })
}

/** The account that the site uses for a rate. Null when only the merchant can say. */
export function accountFor(rate: number, setup: TaxSetup, { tax_account, tax_accounts }: Chosen): string | null {
  const edited = setup.itemTemplates.find(({ title, isEdited }) => isEdited && title === ownTitle(rate))
  const said = tax_accounts[String(rate)] ?? edited?.rows[0]?.account
  if (said) return said
  if (isSplit(setup, rate)) return null

  const uses = usesOf(setup)
  for (const rows of uses) {
    const found = distinct(rows.filter((row) => sameRate(row.rate, rate)).map((row) => row.account))
    if (found.length) return found.length === 1 ? found[0] : (found.find((one) => one === tax_account) ?? null)
  }
  const isForOneRate = distinct(uses.flat().map((row) => row.account === tax_account && row.rate)).length === 1
  return isForOneRate && setup.accounts.length > 1 ? null : tax_account
}
