import { distinct } from "../../helpers/lists"
import { ErpnextError } from "../client/error"
import { named } from "../client/fields"
import type { Sync } from "../resolve"
import { accountFor, OWN_TEMPLATE, ownTitle, sameRate } from "../tax/accounts"
import { readTaxSetup } from "../tax/read-tax-setup"
import { askForRate } from "../tax/shop-rates"
import { ensure } from "./ensure"
import type { TaxTemplate } from "./plan/to-item-rows"

/**
 * An Item Tax Template for each rate, on that rate's account. One that books elsewhere is never changed, because the
 * invoices of earlier orders still take their tax from it. Another is made beside it.
 */
export async function ensureTaxTemplates(
  sync: Sync,
  { company, abbr }: { company: string; abbr: string },
  taxRates: number[],
): Promise<TaxTemplate[]> {
  const rates = distinct(taxRates)
  const setup = rates.length ? await readTaxSetup(sync.client, company) : null
  const templates: TaxTemplate[] = []
  for (const rate of rates) {
    const account = setup && accountFor(rate, setup, sync.settings)
    if (!account) {
      await askForRate(sync, rate)
      throw new ErpnextError(`It is not clear which account ERPNext books ${rate}% tax to.`, {
        advice: `Choose the account for ${rate}% under “Tax accounts” in the ERPNext settings. This is then sent by itself.`,
      })
    }
    const own = setup.itemTemplates.filter(({ title }) => OWN_TEMPLATE.test(title) && title.startsWith(ownTitle(rate)))
    const fitting = own.find(
      ({ disabled, rows: [row] }) => !disabled && row?.account === account && sameRate(row.rate, rate),
    )
    const title = own.length ? `${ownTitle(rate)} (${own.length + 1})` : ownTitle(rate)
    const build = (): Record<string, unknown> => ({ title, company, taxes: [{ tax_type: account, tax_rate: rate }] })
    const { name } = fitting ?? (await ensure(sync, ["Item Tax Template", `${title} - ${abbr}`], named, build))
    templates.push({ name, rate, account })
  }
  return templates
}
