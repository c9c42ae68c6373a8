import { sign } from "../simulators/erpnext/core/webhooks"
import { until } from "./eventually"
import { TEST_ADMIN } from "./launcher"

export type Client = ReturnType<typeof client>

/** Gets the path, or posts the body. A refusal is an error that begins with its status. */
export function client(base: string, headers: Record<string, string> = {}) {
  return async (path: string, body?: object) => {
    const response = await fetch(base + path, {
      headers: { ...headers, accept: "application/json", "content-type": "application/json" },
      signal: AbortSignal.timeout(180_000),
      ...(body && { method: "POST", body: JSON.stringify(body) }),
    })
    const text = await response.text()
    if (!response.ok) throw new Error(`${response.status} from ${path}: ${text}`)
    return JSON.parse(text)
  }
}

/** A running backend's admin and store APIs. */
export async function connectTo(url: string, key?: string) {
  const { token } = await client(url)("/auth/user/emailpass", TEST_ADMIN)
  const keyHeader = { "x-publishable-api-key": key ?? (await client(url)("/storefront-key")).publishable_key }
  return {
    url,
    token,
    keyHeader,
    admin: client(`${url}/admin`, { authorization: `Bearer ${token}` }),
    store: client(`${url}/store`, keyHeader),
  }
}

/** "Sync now", until the run has ended. */
export async function syncCatalogue(admin: Client, seconds = 600) {
  const { id } = (await admin("/erpnext/runs", { kind: "full" })).run
  return until(async () => {
    const { run } = await admin(`/erpnext/runs/${id}`)
    return run.finished_at && run
  }, seconds)
}

export async function postWebhook(url: string, body: string, secret: string) {
  const headers = { "x-frappe-webhook-signature": sign(body, secret) }
  const response = await fetch(`${url}/hooks/erpnext`, { method: "POST", headers, body })
  await response.arrayBuffer()
  return response.status
}

export async function euroRegion(store: Client): Promise<string> {
  return (await store("/regions")).regions.find(({ currency_code }) => currency_code === "eur").id
}

/** The variant with this SKU as a shopper sees it, with its price in the region. */
export async function variantOf(store: Client, sku: string, region: string) {
  const { products } = await store(
    `/products?variants[sku]=${sku}&region_id=${region}&fields=*variants.calculated_price`,
  )
  return products[0]?.variants.find((variant) => variant.sku === sku)
}

export const BERLIN = {
  ...{ first_name: "Test", last_name: "Buyer", address_1: "1 Example Street" },
  ...{ postal_code: "10115", city: "Berlin", country_code: "de" },
}

/** Gives a cart the cheapest delivery and manual payment, so that it can be completed. */
export async function prepareCheckout(store: Client, cart_id: string) {
  const { shipping_options } = await store(`/shipping-options?cart_id=${cart_id}`)
  const option_id = shipping_options.sort((a, b) => a.amount - b.amount)[0].id
  await store(`/carts/${cart_id}/shipping-methods`, { option_id })
  const { payment_collection } = await store("/payment-collections", { cart_id })
  await store(`/payment-collections/${payment_collection.id}/payment-sessions`, { provider_id: "pp_system_default" })
}

/** A cart for Berlin that only needs completing. */
export async function readyCart(store: Client, { sku, email, quantity = 1 }): Promise<string> {
  const region_id = await euroRegion(store)
  const items = [{ variant_id: (await variantOf(store, sku, region_id)).id, quantity }]
  const { cart } = await store("/carts", { region_id, email, items, shipping_address: BERLIN })
  await prepareCheckout(store, cart.id)
  return cart.id
}
