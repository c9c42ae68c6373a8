import { blank, type Doc, type Plugin } from "../core/types"
import { COMPANY } from "../doctypes/stock"

const ACCOUNTS = { "VAT 19%": "Tax", "VAT 7%": "Tax", Cash: "Cash", "Bank Account": "Bank", Debtors: "Receivable" }
const byTitle = (doc: Doc): string => `${doc.title} - ET`

export const accounts: Plugin = {
  doctypes: [
    { name: "Company", nameField: "company_name", fields: blank("company_name", "abbr", "default_currency") },
    {
      name: "Account",
      fields: { ...blank("account_name", "account_type"), company: COMPANY, is_group: 0, disabled: 0 },
      autoname: (doc) => `${doc.account_name} - ET`,
    },
    { name: "Tax Category", nameField: "title", fields: blank("title") },
    {
      name: "Item Tax Template",
      fields: blank("title", "company"),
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
    { name: "Item Tax", isChild: true, fields: blank("item_tax_template", "tax_category") },
    {
      name: "Sales Taxes and Charges Template",
      fields: { title: null, company: COMPANY, is_default: 0 },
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
      name: "Pricing Rule",
      fields: { title: null, discount_percentage: 0 },
      tables: { items: "Pricing Rule Item Code" },
    },
    { name: "Pricing Rule Item Code", isChild: true, fields: blank("item_code") },
    { name: "Selling Settings", fields: { validate_selling_price: 0 }, autoname: () => "Selling Settings" },
  ],
  install(site) {
    const item = site.meta("Item")
    item.tables = { ...item.tables, taxes: "Item Tax" }
    site.insert("Company", { company_name: COMPANY, abbr: "ET", default_currency: "EUR" })
    site.insert("Selling Settings", {})
    for (const [account_name, account_type] of Object.entries(ACCOUNTS))
      site.insert("Account", { account_name, account_type })
    site.insert("Sales Taxes and Charges Template", {
      title: "Germany VAT 19%",
      is_default: 1,
      taxes: [{ charge_type: "On Net Total", account_head: "VAT 19% - ET", description: "VAT 19%", rate: 19 }],
    })
  },
}
