import { signInAdmin } from "../../support/admin"
import { createPublishableKey } from "../../support/publishable-key"

const MARKETS = {
  us: { currency_code: "usd", rate: 7.25, shipping: 18 },
  ec: { currency_code: "usd", rate: 0, shipping: 18 },
  de: { currency_code: "eur", rate: 19, shipping: 4.9, is_tax_inclusive: true },
  jp: { currency_code: "jpy", rate: 10, shipping: 555 },
  kw: { currency_code: "kwd", rate: 5, shipping: 1.255 },
}

const answerOf = (request) =>
  request.then(
    ({ data }) => data,
    ({ config, response: { status, data } }) =>
      Promise.reject(Object.assign(new Error(data.message, { cause: config.url }), data, { status })),
  )

/** A shop in four currencies. Ecuador has no tax, and Germany's prices include it. */
export async function openShop(api, container) {
  const signedIn = await signInAdmin(api, container, { email: "carts@example.com" })
  const caller =
    (prefix, { headers }) =>
    (path, data?, method = data ? "POST" : "GET") =>
      answerOf(api.request({ url: prefix + path, method, data, headers }))
  const admin = caller("/admin", signedIn)

  const { sales_channel: channel } = await admin("/sales-channels", { name: "Carts" })
  const store = caller("/store", await createPublishableKey(container, channel.id))
  const { shipping_profile: profile } = await admin("/shipping-profiles", { name: "Parcels", type: "parcel" })
  const { stock_location: location } = await admin("/stock-locations", { name: "Depot" })
  const at = `/stock-locations/${location.id}`
  await admin(`${at}/sales-channels`, { add: [channel.id] })
  await admin(`${at}/fulfillment-providers`, { add: ["manual_manual"] })
  const sets = await admin(`${at}/fulfillment-sets?fields=*fulfillment_sets`, { name: "Post", type: "shipping" })
  const geo_zones = Object.keys(MARKETS).map((country_code) => ({ type: "country", country_code }))
  const zones = await admin(`/fulfillment-sets/${sets.stock_location.fulfillment_sets[0].id}/service-zones`, {
    name: "All",
    geo_zones,
  })

  const regions = {}
  for (const [country, { rate, shipping: _, ...region }] of Object.entries(MARKETS)) {
    const body = { ...region, name: country, countries: [country], payment_providers: ["pp_system_default"] }
    regions[country] = (await admin("/regions", body)).region.id
    const default_tax_rate = { name: "Tax", code: "TAX", rate }
    if (rate) await admin("/tax-regions", { country_code: country, provider_id: "tp_system", default_tax_rate })
  }
  const { shipping_option: express } = await admin("/shipping-options", {
    ...{ name: "Express", price_type: "flat", provider_id: "manual_manual", shipping_profile_id: profile.id },
    service_zone_id: zones.fulfillment_set.service_zones[0].id,
    type: { label: "Express", code: "express" },
    prices: Object.entries(MARKETS).map(([country, { shipping }]) => ({
      region_id: regions[country],
      amount: shipping,
    })),
  })

  /** Gives its variant's id. Prices are by country. */
  async function product(title, prices, { download = false, stock = undefined } = {}) {
    const variant = {
      ...{ title: "Default variant", options: { Kind: "Default" }, manage_inventory: stock !== undefined },
      prices: Object.entries(prices).map(([country, amount]) => ({
        ...{ amount, currency_code: MARKETS[country].currency_code },
        rules: { region_id: regions[country] },
      })),
    }
    const { product } = await admin("/products?fields=*variants.inventory_items", {
      ...{ title, status: "published", sales_channels: [{ id: channel.id }], variants: [variant] },
      options: [{ title: "Kind", values: ["Default"] }],
      ...(!download && { shipping_profile_id: profile.id }),
    })
    const [{ id, inventory_items }] = product.variants
    const level = { location_id: location.id, stocked_quantity: stock }
    if (stock !== undefined)
      await admin(`/inventory-items/${inventory_items[0].inventory_item_id}/location-levels`, level)
    return id
  }

  async function promotion(code, method = {}, fields = {}) {
    const application_method = { type: "percentage", target_type: "order", value: 15, ...method }
    return (await admin("/promotions", { code, type: "standard", status: "active", application_method, ...fields }))
      .promotion
  }

  async function cart(country, quantities, fields = {}) {
    const items = Object.entries(quantities).map(([variant_id, quantity]) => ({ variant_id, quantity }))
    const body = {
      region_id: regions[country],
      email: "buyer@example.com",
      shipping_address: { country_code: country },
      items,
    }
    return (await store("/carts", { ...body, ...fields })).cart
  }

  async function startPayment({ id }) {
    const { payment_collection } = await store("/payment-collections", { cart_id: id })
    const path = `/payment-collections/${payment_collection.id}/payment-sessions`
    return (await store(path, { provider_id: "pp_system_default" })).payment_collection
  }

  return {
    ...{ admin, store, regions, location, product, promotion, cart, startPayment },
    ship: async ({ id }) => (await store(`/carts/${id}/shipping-methods`, { option_id: express.id })).cart,
    complete: async ({ id }) => (await store(`/carts/${id}/complete`, {})).order,
    review: ({ id }) => store(`/checkout/carts/${id}/review`, {}),
  }
}
