import { Modules } from "@medusajs/framework/utils"
import { readTaxRules } from "../../catalogue/read/taxes"
import type { Entry } from "../../findings/store"
import { erpnextOf } from "../../resolve"
import { accountFor, OWN_TEMPLATE } from "../../tax/accounts"
import { readTaxSetup } from "../../tax/read-tax-setup"
import { readShopRates } from "../../tax/shop-rates"
import { defaultRateOf, readTaxRegions } from "../../tax/shop-taxes"
import { type Check, documents, ofCompany, type Site } from "./check"

async function unclearRates(site: Site): Promise<Entry[]> {
  const rates = await readShopRates(site)
  return rates
    .filter(({ rate, account }) => !account && !site.settings.tax_accounts[String(rate)])
    .map(({ rate }) => ({ title: `${rate}%` }))
}

async function regionsAbroad({ container, client, settings }: Site): Promise<Entry[]> {
  const taxes = settings.company ? await readTaxRules(container, client, settings.company, settings.item_taxes) : null
  if (!taxes) return []
  const names = new Intl.DisplayNames("en", { type: "region" })
  return (await readTaxRegions(container))
    .filter((region) => region.id !== taxes.home?.id && defaultRateOf(region))
    .map((region) => ({
      title: [names.of(region.country_code.toUpperCase()), region.province_code?.toUpperCase()]
        .filter(Boolean)
        .join(", "),
      detail: `${defaultRateOf(region)}%`,
    }))
}

async function taxInPrices({ container, client, settings }: Site): Promise<Entry[]> {
  const currency = await erpnextOf(container).getValue<string>("currency")
  const chargesTax = (await readTaxRegions(container)).some(defaultRateOf)
  if (!settings.company || !currency || !chargesTax) return []
  const usual = (await readTaxSetup(client, settings.company)).salesTemplates.find(({ isDefault }) => isDefault)
  const [preference] = await container
    .resolve(Modules.PRICING)
    .listPricePreferences({ attribute: "currency_code", value: currency })
  if (!usual?.rows.length || usual.isIncluded === Boolean(preference?.is_tax_inclusive)) return []
  const detail = usual.isIncluded
    ? "ERPNext's prices include tax, and the shop adds it again."
    : "ERPNext adds tax to its prices, and the shop takes it to be included."
  return [{ title: currency.toUpperCase(), detail, doctype: "Sales Taxes and Charges Template" }]
}

/** Version 1 put every rate on the general tax account. */
async function outdatedTemplates({ client, settings }: Site): Promise<Entry[]> {
  if (!settings.company) return []
  const setup = await readTaxSetup(client, settings.company)
  return setup.itemTemplates.flatMap(({ name, title, disabled, rows: [row] }) => {
    const account = row && !disabled && OWN_TEMPLATE.test(title) && accountFor(row.rate, setup, settings)
    if (!account || account === row.account) return []
    const detail = `It books to ${row.account}, and ${row.rate}% belongs in ${account}.`
    return { title, detail, doctype: "Item Tax Template", docname: name }
  })
}

export const TAX_CHECKS: Check[] = [
  { kind: "earlier_tax", about: "The shop's tax templates", find: outdatedTemplates },
  { kind: "tax_included", about: "Tax in prices", find: taxInPrices },
  { kind: "tax_account", about: "Tax accounts", find: unclearRates },
  { kind: "tax_abroad", about: "Item Tax Templates", find: regionsAbroad },
  {
    kind: "tax_rule",
    about: "Tax Rules",
    find: (site) =>
      documents(
        site,
        "Tax Rule",
        { filters: [["tax_type", "=", "Sales"]], or_filters: ofCompany(site) },
        "sales_tax_template",
      ),
  },
]
