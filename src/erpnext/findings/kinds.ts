import type { AdminFinding } from "../admin-api"

type Kind = Pick<AdminFinding, "severity" | "title" | "meaning"> & Partial<Pick<AdminFinding, "admin_path" | "repair">>

const kind = (severity: Kind["severity"], title: string, meaning: string, more: Partial<Kind> = {}): Kind => ({
  ...{ severity, title, meaning },
  ...more,
})
const TAX_REGIONS = { admin_path: "/settings/tax-regions" }

/** In the order in which the merchant sees them. */
export const FINDING_KINDS = {
  damaged_tree: kind(
    "error",
    "The Item Group tree is damaged",
    "This group is its own parent, so nobody can save a Sales Order or a Purchase Order in ERPNext. An earlier version of this connector could cause that. Products still sync, and shop orders wait here until it is repaired.",
    {
      repair: {
        label: "Repair the tree",
        effect: "The group's parent and its Medusa id are emptied in ERPNext. No item or other group changes.",
      },
    },
  ),
  erased_picture: kind(
    "error",
    "Pictures that this connector erased",
    "An earlier version saved its ids on these Website Items, and ERPNext then removed their pictures.",
    {
      repair: {
        label: "Put the pictures back",
        effect:
          "Each Website Item gets its picture again. ERPNext keeps a picture only as an attached File, so it also makes that File and a thumbnail.",
      },
    },
  ),
  unchosen: kind("error", "Settings that are still to be chosen", "Choose them in the settings below."),
  tax_account: kind(
    "error",
    "Tax rates without a clear account",
    "An order with one of these rates waits until you choose its account under “Tax accounts” in the settings below.",
  ),
  required_field: kind(
    "error",
    "Required fields that the shop cannot fill",
    "ERPNext will refuse the shop's orders, payments or customers. Give each a default in ERPNext, or make it optional.",
  ),
  currency: kind(
    "error",
    "Currencies that need attention",
    "Orders in these currencies cannot be taken or booked yet.",
  ),
  off_sale: kind("warning", "Published in ERPNext, but not on sale", "Nobody can buy these in the shop."),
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
  pricing_rule: kind(
    "warning",
    "Pricing Rules are not followed",
    "The shop charges the price list's price, without these discounts, free items and coupons. Make a promotion for each that should apply online.",
    { admin_path: "/promotions" },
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
  warehouse: kind("warning", "Warehouses to look at", "Their stock may not be counted the way that you expect."),
  item_price: kind("info", "Prices that are not used", "The shop charges the prices of one list that are for anyone."),
  sales_unit: kind(
    "info",
    "Sales units are not followed",
    "These items have a sales unit or a price in another unit, such as a box. The shop sells them by the stock unit.",
  ),
  shipping_rule: kind("info", "Shipping Rules are not followed", "The shop charges its own shipping options.", {
    admin_path: "/settings/locations",
  }),
  loyalty_program: kind(
    "info",
    "Loyalty points are not shown",
    "Shoppers cannot see or spend the points of these programs.",
  ),
  website_content: kind("info", "Website content that is not shown", "The shop's product pages leave these out."),
  unwritten_id: kind(
    "info",
    "Documents that did not get their Medusa id",
    "Saving an id runs ERPNext's own checks, which would have changed something else in these. The shop works without the ids, so there is nothing to do.",
  ),
  unchecked: kind(
    "info",
    "What could not be checked",
    "There may be more that the shop does not follow. Correct what each entry names, then check again.",
  ),
} satisfies Record<string, Kind>

export type FindingKind = keyof typeof FINDING_KINDS

export const isFindingKind = (name: string): name is FindingKind => Object.hasOwn(FINDING_KINDS, name)
