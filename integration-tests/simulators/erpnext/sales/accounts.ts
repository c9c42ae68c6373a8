import { blank, type Doc, type Plugin } from "../core/types"
import { addWarehouses, COMPANY } from "../doctypes/stock"

const ACCOUNTS: [name: string, type: string, root: string, rate?: number][] = [
  ["VAT 19%", "Tax", "Liability", 19],
  ["VAT 7%", "Tax", "Liability", 7],
  ["Input VAT 19%", "Tax", "Asset", 19],
  ["Input VAT 7%", "Tax", "Asset", 7],
  ["Reverse Charge VAT 19%", "Tax", "Liability", 19],
  ["Reverse Charge VAT 7%", "Tax", "Liability", 7],
  ["Cash", "Cash", "Asset"],
  ["Bank Account", "Bank", "Asset"],
  ["Debtors", "Receivable", "Asset"],
]
const byTitle = (doc: Doc): string => `${doc.title} - ET`

export const accounts: Plugin = {
  doctypes: [
    {
      name: "Company",
      nameField: "company_name",
      fields: { ...blank("company_name", "abbr", "default_currency", "country"), credit_limit: 0 },
      links: { country: "Country" },
      afterSave: (doc, site, before) => void (before || addWarehouses(site, doc.name)),
    },
    {
      name: "Account",
      fields: {
        ...blank("account_name", "account_type"),
        root_type: "Liability",
        tax_rate: 0,
        company: COMPANY,
        is_group: 0,
        disabled: 0,
      },
      autoname: (doc) => `${doc.account_name} - ET`,
    },
    { name: "Tax Category", nameField: "title", fields: blank("title") },
    {
      name: "Item Tax Template",
      fields: { ...blank("title", "company"), disabled: 0 },
      tables: { taxes: "Item Tax Template Detail" },
      required: ["title", "company", "taxes"],
      autoname: byTitle,
    },
    {
      name: "Item Tax Template Detail",
      isChild: true,
      fields: { tax_type: null, tax_rate: 0 },
      links: { tax_type: "Account" },
    },
    {
      name: "Sales Taxes and Charges Template",
      fields: { title: null, company: COMPANY, is_default: 0, disabled: 0 },
      tables: { taxes: "Sales Taxes and Charges" },
      autoname: byTitle,
    },
    {
      name: "Sales Taxes and Charges",
      isChild: true,
      fields: {
        ...blank("charge_type", "account_head", "description"),
        ...{ rate: 0, tax_amount: 0, tax_amount_after_discount_amount: 0, included_in_print_rate: 0 },
      },
      required: ["charge_type", "account_head", "description"],
      links: { account_head: "Account" },
    },
    { name: "Currency Exchange", fields: { ...blank("date", "from_currency", "to_currency"), exchange_rate: 0 } },
    {
      name: "Selling Settings",
      fields: { validate_selling_price: 0, selling_price_list: "Standard Selling", customer_group: null },
      autoname: () => "Selling Settings",
    },
  ],
  // Laid out as the German chart is: the sales template has no rates, and an item's template names every tax account.
  install(site) {
    site.insert("Company", { company_name: COMPANY, abbr: "ET", default_currency: "EUR", country: "Germany" })
    site.insert("Selling Settings", {})
    const made = ACCOUNTS.map(([account_name, account_type, root_type, tax_rate]) =>
      site.insert("Account", { account_name, account_type, root_type, tax_rate }),
    )
    const taxAccounts = made.filter((account) => account.tax_rate)
    site.insert("Sales Taxes and Charges Template", {
      title: "Germany VAT 19%",
      is_default: 1,
      taxes: taxAccounts
        .slice(0, 2)
        .map(({ name }) => ({ charge_type: "On Net Total", account_head: name, description: name })),
    })
    for (const rate of [19, 7]) {
      const taxes = taxAccounts.map(({ name, tax_rate }) => ({
        tax_type: name,
        tax_rate: tax_rate === rate ? rate : 0,
      }))
      site.insert("Item Tax Template", { title: `${rate} %`, company: COMPANY, taxes })
    }
  },
}
