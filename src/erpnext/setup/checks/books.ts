import { Modules } from "@medusajs/framework/utils"
import { z } from "@medusajs/framework/zod"
import { distinct } from "../../../helpers/lists"
import { readPeriods } from "../../accounting-periods"
import { check, text } from "../../client/fields"
import type { Entry } from "../../findings/store"
import type { Check, Site } from "./check"

const SETTINGS = "Accounts Settings"
const BOOKED = ["Sales Invoice", "Payment Entry", "Delivery Note"]

async function invoiceCurrencies({ container, client, settings }: Site): Promise<Entry[]> {
  const companyRow = z.object({ default_currency: text, default_receivable_account: text })
  const [company] = await client.list("Company", companyRow, { filters: [["name", "=", settings.company ?? ""]] })
  const account = company?.default_receivable_account
  if (!account) return []
  const kept = (await client.get("Account", account, z.object({ account_currency: text })))?.account_currency
  const regions = await container.resolve(Modules.REGION).listRegions({}, { select: ["currency_code"] })
  const others = distinct(regions.map((region) => region.currency_code.toUpperCase())).filter(
    (code) => kept && code !== kept,
  )
  if (!others.length) return []
  // An account in a foreign currency takes no other, whatever the setting says.
  if (kept !== company.default_currency) {
    const detail = `${account} takes only ${kept}, on orders too. Make one in ${company.default_currency} the Company's default receivable account.`
    return others.map((title) => ({ title, detail, doctype: "Company", docname: settings.company }))
  }
  const allowed = z.object({ allow_multi_currency_invoices_against_single_party_account: check })
  if ((await client.get(SETTINGS, SETTINGS, allowed))?.allow_multi_currency_invoices_against_single_party_account)
    return []
  const detail = `${account} is in ${kept}. Tick “Allow multi-currency invoices against single party account” in Accounts Settings.`
  return others.map((title) => ({ title, detail, doctype: SETTINGS }))
}

async function closedPeriods({ client, settings, today }: Site): Promise<Entry[]> {
  const periods = await readPeriods(client, [
    ["company", "=", settings.company],
    ["start_date", "<=", today],
    ["end_date", ">=", today],
  ])
  return periods.flatMap(({ name, end_date, doctypes }) => {
    const refused = BOOKED.filter((type) => doctypes.includes(type))
    const detail = `Until ${end_date}, it is closed for: ${refused.join(", ")}. Untick “Closed” for these, or end it earlier.`
    const title = `The Accounting Period ${name}`
    return refused.length ? { title, detail, doctype: "Accounting Period", docname: name } : []
  })
}

async function frozenAccounts({ client, today }: Site): Promise<Entry[]> {
  const frozen = await client.get(
    SETTINGS,
    SETTINGS,
    z.object({ acc_frozen_upto: text, frozen_accounts_modifier: text }),
  )
  if (!frozen?.acc_frozen_upto || frozen.acc_frozen_upto < today) return []
  const unless = frozen.frozen_accounts_modifier
    ? `, unless the API user has the role ${frozen.frozen_accounts_modifier}`
    : ""
  const detail = `Set an earlier date in Accounts Settings${unless}.`
  return [{ title: `Accounts are frozen until ${frozen.acc_frozen_upto}`, detail, doctype: SETTINGS }]
}

async function missingYear({ client, settings, today }: Site): Promise<Entry[]> {
  const method = "erpnext.accounts.utils.get_fiscal_year"
  const year = await client.read(method, { date: today, company: settings.company, boolean: true }, z.unknown())
  const detail = `Add or enable one that covers ${today}, for ${settings.company}.`
  return year ? [] : [{ title: "There is no Fiscal Year for today", detail, doctype: "Fiscal Year" }]
}

async function closedBooks(site: Site): Promise<Entry[]> {
  if (!site.settings.company) return []
  return [...(await closedPeriods(site)), ...(await frozenAccounts(site)), ...(await missingYear(site))]
}

export const BOOK_CHECKS: Check[] = [
  { kind: "invoice_currency", about: "The currencies of invoices", find: invoiceCurrencies },
  { kind: "closed_books", about: "Closed periods", find: closedBooks },
]
