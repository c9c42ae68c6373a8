import { euroRegion } from "../../../support/clients"
import type { Maker } from "./actions"

const PRODUCT =
  "title,handle,status,description,external_id,metadata,collection.title,categories.name," +
  "variants.sku,variants.prices.amount,variants.prices.currency_code,variants.options.value"
const ORDER = "display_id,email,status,total,*items,shipping_address.city"

/** Addresses, which change from start to start, and what a running shop works out afresh. */
const PASSING = /^(css|url|\w+_url|next_nightly_at|retry_at|attempts|updated_at|offset|limit)$/

/** What the release itself answers, by subject: `[client, path, answer]`. */
export async function recordAnswers(shop: Maker) {
  const { designs, orders, quotes, runs } = shop.ids
  const ask = (client: string, path: string, pick = (answer) => answer) =>
    shop[client](path).then((answer) => [client, path, pick(answer)])
  const design = `/storefront-designs/${designs.live}`
  const { versions } = await shop.admin(`${design}/versions`)
  const { customer } = await shop.customer("/customers/me")
  const { products } = await shop.admin("/products?fields=id,external_id")
  const synced = products.filter(({ external_id }) => external_id?.startsWith("WEB-ITM-"))
  const offers = `region_id=${await euroRegion(shop.store)}&fields=variants.sku,*variants.calculated_price,variants.inventory_quantity,variants.manage_inventory`
  const offer = ({ sku, inventory_quantity, calculated_price: { calculated_amount } }) => ({
    ...{ sku, inventory_quantity, calculated_price: { calculated_amount } },
  })

  const subjects = {
    "the live design, with its draft, versions and schedule": [
      ask("store", "/storefront-design"),
      ...["", "/versions", ...versions.map(({ id }) => `/versions/${id}`)].map((path) => ask("admin", design + path)),
    ],
    "the customer who signs in with Facebook": [
      ask("customer", "/customers/me?fields=email,first_name,last_name"),
      ask("customer", "/customers/me/sign-in-methods"),
      ask("customer", "/orders?fields=display_id"),
      ask("admin", `/customers/${customer.id}/erpnext`),
    ],
    "the products, with their prices, stock and Website Items": [
      ask("admin", "/products?fields=title&order=id"),
      ...synced.flatMap(({ id }) => [
        ask("admin", `/products/${id}?fields=${PRODUCT}`),
        ask("store", `/products/${id}?${offers}`, ({ product }) => ({
          product: { variants: product.variants.map(offer) },
        })),
        ask("admin", `/erpnext/products/${id}`, ({ sources }) => ({
          sources: sources.map(({ failure: _, ...source }) => source),
        })),
      ]),
    ],
    "the orders, with their state in ERPNext": [
      ...Object.values(orders).map((id) =>
        ask("admin", `/orders/${id}?fields=${ORDER}`, ({ order }) => {
          const { display_id, email, status, total, payment_status, fulfillment_status, shipping_address } = order
          const items = order.items.map(({ title, variant_sku, quantity }) => ({ title, variant_sku, quantity }))
          return {
            order: { display_id, email, status, total, payment_status, fulfillment_status, shipping_address, items },
          }
        }),
      ),
      ask("admin", `/orders/${orders.finished}/erpnext`),
      ask("store", `/orders/${orders.finished}/progress`),
    ],
    "the quotes": Object.values(quotes).map((id) => ask("customer", `/customers/me/quotes/${id}`)),
    "the ERPNext settings": [ask("admin", "/erpnext/settings")],
    "the unfinished ERPNext work": [
      ask("admin", "/erpnext/status", ({ status: { linked_products, pending_writes } }) => ({
        status: { linked_products, pending_writes },
      })),
      ask("admin", "/erpnext/failures", ({ failures }) => ({
        failures: failures.map(({ id: _, ...failure }) => failure),
      })),
      ...Object.values(runs).map((id) => ask("admin", `/erpnext/runs/${id}`)),
      ...["unsent", "captured", "cancelled"].map((part) => ask("admin", `/orders/${orders[part]}/erpnext`)),
    ],
  }
  const answers = {}
  for (const [subject, asked] of Object.entries(subjects)) answers[subject] = await Promise.all(asked)
  return JSON.parse(JSON.stringify(answers, (key, value) => (PASSING.test(key) ? undefined : value)))
}
