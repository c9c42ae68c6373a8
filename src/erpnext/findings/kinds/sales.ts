import { type Kind, kind } from "./kind"

const TAX_REGIONS = { admin_path: "/settings/tax-regions" }

export const SALES_KINDS = {
  unchosen: kind("error", "Settings that are still to be chosen", "Choose them in the settings below."),
  tax_account: kind(
    "error",
    "Tax rates without a clear account",
    "An order with one of these rates waits until you choose its account under “Tax accounts” in the settings below.",
  ),
  field_value: kind(
    "error",
    "Fields that need a value",
    "ERPNext refuses a customer or an order without a required field. Correct these in the order settings below, and orders that wait are sent by themselves.",
  ),
  naming_rule: kind(
    "warning",
    "Document Naming Rules come before your naming series",
    "Where one of these rules applies, ERPNext names the shop's document by it, and not by the series that you chose.",
  ),
  required_field: kind(
    "error",
    "Required fields that the shop cannot fill",
    "ERPNext will refuse the shop's documents that have them. Give each a default in ERPNext, or make it optional.",
  ),
  currency: kind(
    "error",
    "Currencies that need attention",
    "Orders in these currencies cannot be taken or booked yet.",
  ),
  item_tax: kind(
    "warning",
    "Products that are taxed differently than in ERPNext",
    "Orders are booked with the tax that the shop charged. Add a tax region for your company's country, turn on “Use the items' tax rates” in the settings below, and remove any override of your own for these products.",
    TAX_REGIONS,
  ),
  earlier_tax: kind(
    "warning",
    "Earlier orders booked tax to another account",
    "New orders use each rate's own account. The orders, quotes and invoices that name these templates do not, so have their tax moved. When none of them is open any more, disable the template.",
  ),
  tax_included: kind(
    "warning",
    "ERPNext and the shop disagree on whether prices include tax",
    "Shoppers pay another amount than your other customers. Switch “Tax inclusive pricing” for the currency in the store's settings.",
    { admin_path: "/settings/store" },
  ),
  tax_abroad: kind(
    "warning",
    "Item Tax Templates do not apply in these tax regions",
    "ERPNext's rates are those of your company's country. Here every product is charged the region's own rate, unless you add an override.",
    TAX_REGIONS,
  ),
  tax_rule: kind(
    "warning",
    "Tax Rules are not followed",
    "The shop charges tax by its own tax regions, whatever the Customer's tax category is.",
    TAX_REGIONS,
  ),
  credit_limit: kind(
    "warning",
    "Credit limits can hold an order back",
    "The shop takes an order over the limit, paid or not, and it then stays a draft in ERPNext. To book such orders, tick “Bypass Credit Limit Check at Sales Order” beside the limit.",
  ),
  selling_price: kind(
    "warning",
    "ERPNext refuses prices below cost",
    "A discounted or free item can keep a shop order from being booked. Install the medusa_shop_orders app, or turn the check off in Selling Settings.",
  ),
  workflow: kind(
    "warning",
    "Approval workflows are not followed",
    "The shop submits its orders and payments at once, without waiting for an approval.",
  ),
  shipping_rule: kind("info", "Shipping Rules are not followed", "The shop charges its own shipping options.", {
    admin_path: "/settings/locations",
  }),
  loyalty_program: kind(
    "info",
    "Loyalty points are not shown",
    "Shoppers cannot see or spend the points of these programs.",
  ),
} satisfies Record<string, Kind>
