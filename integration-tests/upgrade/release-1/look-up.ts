import { euroRegion, variantOf } from "../../support/clients"
import { eventually } from "../../support/eventually"
import type { Upgraded } from "../open-release"
import stored from "./shop.json"

export const soon = (check: () => unknown) => eventually(check, 20)

/** Finds an item by its code, and an order or a quote by its part in the recipe, on either side. */
export function lookUp(shop: Upgraded) {
  return {
    listing: (item_code: string) => shop.site.find("Website Item", { item_code })[0],
    async product(sku: string) {
      const { products } = await shop.admin("/products?limit=100&fields=%2Bcategories.id")
      return products.find(({ variants }) => variants.some((variant) => variant.sku === sku))
    },
    price: async (sku: string) =>
      (await variantOf(shop.store, sku, await euroRegion(shop.store)))?.calculated_price.calculated_amount,
    run: async (part: string) => (await shop.admin(`/erpnext/runs/${stored.runs[part]}`)).run,

    order: async (part: string) => (await shop.admin(`/orders/${stored.orders[part]}`)).order,
    widget: async (part: string) => (await shop.admin(`/orders/${stored.orders[part]}/erpnext`)).erpnext_order,
    salesOrders: (part: string) => shop.site.find("Sales Order", { medusa_order_id: stored.orders[part] }),

    quote: async (part: string) => (await shop.customer(`/customers/me/quotes/${stored.quotes[part]}`)).quote,
    quotations: (part: string) => shop.site.find("Quotation", { medusa_quotation_id: stored.quotes[part] }),
  }
}
