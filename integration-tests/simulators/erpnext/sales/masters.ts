import type { Site } from "../core/site"
import { blank, type Plugin, rowsOf, type Values } from "../core/types"
import { COMPANY } from "../doctypes/stock"

const SELLING = ["Sales Order", "Sales Invoice", "Delivery Note"]
const WITH_COST_CENTER = [
  ...SELLING,
  ...SELLING.map((name) => `${name} Item`),
  "Sales Taxes and Charges",
  "Payment Entry",
]

function addLink(site: Site, doctype: string, field: string, target: string): void {
  const meta = site.meta(doctype)
  meta.fields[field] ??= null
  meta.links = { ...meta.links, [field]: target }
}

/** Gives a doctype these fields, and its documents their values. */
function addFields(site: Site, doctype: string, values: Values): void {
  Object.assign(site.meta(doctype).fields, values)
  for (const { name } of site.find(doctype)) site.set(doctype, name, values, { bump: false })
}

const MAKE_DELIVERY = [
  "erpnext.selling.doctype.sales_order.sales_order.make_delivery_note",
  "erpnext.stock.doctype.delivery_note.delivery_note.make_sales_return",
]

/** The rows of a delivery and of its return get their items' cost centre, whatever their source has. */
function swapCostCenters(site: Site, path: string): void {
  const make = site.methods.get(path)!
  site.methods.set(path, (args) => {
    const doc = make(args, site) as Values
    return { ...doc, items: rowsOf(doc, "items").map((row) => ({ ...row, cost_center: "Main - ET" })) }
  })
}

/** The records that the merchant chooses among for orders and payments. */
export const masters: Plugin = {
  doctypes: [
    {
      name: "Territory",
      nameField: "territory_name",
      fields: { territory_name: null, parent_territory: "All Territories", is_group: 0 },
    },
    {
      name: "Cost Center",
      fields: { ...blank("cost_center_name", "parent_cost_center"), company: COMPANY, is_group: 0, disabled: 0 },
      autoname: (doc) => `${doc.cost_center_name} - ET`,
    },
    { name: "Mode of Payment", nameField: "mode_of_payment", fields: { mode_of_payment: null, enabled: 1 } },
  ],
  methods: {
    "erpnext.accounts.utils.get_fiscal_year": ({ date }, site) => {
      const year = site.table("Fiscal Year").get(String(date).slice(0, 4))
      return year && !year.disabled ? [[year.name, year.year_start_date, year.year_end_date]] : false
    },
  },
  install(site) {
    site.insert("Territory", { territory_name: "All Territories", parent_territory: "", is_group: 1 })
    for (const territory_name of ["Germany", "Rest Of The World"]) site.insert("Territory", { territory_name })
    site.insert("Cost Center", { cost_center_name: COMPANY, is_group: 1 })
    site.insert("Cost Center", { cost_center_name: "Main" })
    for (const mode_of_payment of ["Bank Draft", "Cash", "Cheque", "Credit Card", "Wire Transfer"])
      site.insert("Mode of Payment", { mode_of_payment })

    addFields(site, "Account", { account_currency: "EUR" })
    for (const account_name of ["Bank Charges", "Exchange Gain/Loss", "Office Rent"])
      site.insert("Account", { account_name, root_type: "Expense" })
    addFields(site, "Company", {
      ...{ default_receivable_account: "Debtors - ET", cost_center: "Main - ET" },
      exchange_gain_loss_account: "Exchange Gain/Loss - ET",
    })
    addFields(site, "Accounts Settings", { allow_multi_currency_invoices_against_single_party_account: 0 })
    addFields(site, "Selling Settings", { cust_master_name: "Customer Name", territory: null })
    for (const doctype of WITH_COST_CENTER) addLink(site, doctype, "cost_center", "Cost Center")
    for (const doctype of ["Customer", "Sales Order"]) addLink(site, doctype, "territory", "Territory")
    addLink(site, "Payment Entry", "mode_of_payment", "Mode of Payment")
    for (const path of MAKE_DELIVERY) swapCostCenters(site, path)
  },
}
