import { seedSampleShopWorkflow } from "../../../src/workflows/sample-shop/seed-sample-shop"
import { signInAdmin } from "../../support/admin"
import { BERLIN, type Client, client, euroRegion } from "../../support/clients"
import { createPublishableKey } from "../../support/publishable-key"

/** What a shopper and the merchant do with orders. */
export function orderDesk({ store, admin }: { store: Client; admin: Client }) {
  const desk = {
    status: async (id: string) => (await store(`/order-status/${id}`)).order_status,

    /** One line for each quantity, of mugs in different colours. Paid by transfer. */
    async order(quantities: number[], { email = "buyer@example.com", delivery = /standard/i } = {}) {
      const [{ variants }] = (await store("/products?handle=stoneware-mug")).products
      const items = quantities.map((quantity, index) => ({ variant_id: variants[index].id, quantity }))
      const region_id = await euroRegion(store)
      const { cart } = await store("/carts", { region_id, email, items, shipping_address: BERLIN })
      const { shipping_options } = await store(`/shipping-options?cart_id=${cart.id}`)
      const option_id = shipping_options.find(({ name }) => delivery.test(name)).id
      await store(`/carts/${cart.id}/shipping-methods`, { option_id })
      const { payment_collection } = await store("/payment-collections", { cart_id: cart.id })
      await store(`/payment-collections/${payment_collection.id}/payment-sessions`, {
        provider_id: "pp_system_default",
      })
      const { order } = await store(`/carts/${cart.id}/complete`, {})
      const lines = items.map(({ variant_id }) => order.items.find((line) => line.variant_id === variant_id).id)
      const [payment] = (await admin(`/orders/${order.id}`)).order.payment_collections[0].payments
      return { ...order, lines, option_id, payment: `/payments/${payment.id}` }
    },

    /** Gives the fulfillment's path. */
    async pack({ id }, items, location_id?: string) {
      await admin(`/orders/${id}/fulfillments`, { items, location_id })
      const { fulfillments } = (await admin(`/orders/${id}?fields=*fulfillments`)).order
      const newest = fulfillments.sort((a, b) => a.created_at.localeCompare(b.created_at)).at(-1)
      return `/orders/${id}/fulfillments/${newest.id}`
    },

    async ship(order, items, tracking_number = "TRACK-1") {
      const path = await desk.pack(order, items)
      const labels = [{ tracking_number, tracking_url: `https://example.com/${tracking_number}`, label_url: "#" }]
      await admin(`${path}/shipments`, { items, labels })
      return path
    },

    /** As the button on Medusa's order page does. */
    async receive({ id, items }) {
      await admin(`/returns/${id}/receive`, {})
      await admin(`/returns/${id}/receive-items`, { items: items.map(({ id, quantity }) => ({ id, quantity })) })
      await admin(`/returns/${id}/receive/confirm`, {})
    },

    /** An option like the order's own, at 5 euros. */
    async addOption(like: string, values) {
      const { service_zone_id, shipping_profile_id, provider_id } = (await admin(`/shipping-options/${like}`))
        .shipping_option
      const { shipping_option } = await admin("/shipping-options", {
        ...{ service_zone_id, shipping_profile_id, provider_id, price_type: "flat" },
        ...{
          type: { label: values.name, code: values.name },
          prices: [{ currency_code: "eur", amount: 5 }],
          ...values,
        },
      })
      return shipping_option.id
    },

    /** Offers "Counter" in Germany, at the shop's location. */
    async addPickup(like: string) {
      const [{ id }] = (await admin("/stock-locations")).stock_locations
      await admin(`/stock-locations/${id}`, {
        name: "Werkstatt Süd",
        address: { address_1: "2 Example Street", city: "München", postal_code: "80331", country_code: "de" },
      })
      const { stock_location } = await admin(`/stock-locations/${id}/fulfillment-sets?fields=*fulfillment_sets`, {
        name: "Pickup",
        type: "pickup",
      })
      const set = stock_location.fulfillment_sets.find(({ type }) => type === "pickup")
      const zone = { name: "Counter", geo_zones: [{ type: "country", country_code: "de" }] }
      const { fulfillment_set } = await admin(`/fulfillment-sets/${set.id}/service-zones`, zone)
      await desk.addOption(like, { name: "Counter", service_zone_id: fulfillment_set.service_zones[0].id })
    },
  }
  return desk
}

export async function openShop(api, container) {
  await seedSampleShopWorkflow(container).run()
  const { baseURL } = api.defaults
  const store = client(`${baseURL}/store`, (await createPublishableKey(container)).headers)
  const admin = client(`${baseURL}/admin`, (await signInAdmin(api, container)).headers)
  return { store, admin, ...orderDesk({ store, admin }) }
}
