import { Modules } from "@medusajs/framework/utils"
import { sweepOrderMail } from "../../../src/order-mail/sweep"
import { setUpStoreWorkflow } from "../../../src/workflows/store-setup/set-up-store"
import { signInAdmin } from "../../support/admin"
import { BERLIN, client, prepareCheckout } from "../../support/clients"
import type { MailServer } from "../../support/mail-server"
import { noTaskDue } from "../../support/tasks"

export const MERCHANT = "admin@example.com"
export const TITLE = "Größe 茶碗 <b>&</b>"

/** A shop with one product, and an empty mailbox. */
export async function openShop(api, container, smtp: MailServer, currency_code = "eur", amount = 19.99) {
  const markets = [{ name: "Germany", currency_code, country_codes: ["de"] }]
  await setUpStoreWorkflow(container).run({ input: { markets, rates: ["standard"] } })
  const { baseURL } = api.defaults
  const { headers } = await signInAdmin(api, container)
  const key = { "x-publishable-api-key": (await client(baseURL)("/storefront-key")).publishable_key }
  const [admin, store] = [client(`${baseURL}/admin`, headers), client(`${baseURL}/store`, key)]
  const [region] = await container.resolve(Modules.REGION).listRegions({ currency_code })
  const [profile] = await container.resolve(Modules.FULFILLMENT).listShippingProfiles()
  const [location] = await container.resolve(Modules.STOCK_LOCATION).listStockLocations()
  const channels = await container.resolve(Modules.SALES_CHANNEL).listSalesChannels()
  const { product } = await admin("/products", {
    ...{ title: TITLE, handle: "bowl", status: "published", shipping_profile_id: profile.id },
    sales_channels: channels.map(({ id }) => ({ id })),
    options: [{ title: "Size", values: ["Large"] }],
    variants: [
      { title: "Large", options: { Size: "Large" }, manage_inventory: false, prices: [{ currency_code, amount }] },
    ],
  })
  smtp.received.length = 0

  const shop = {
    ...{ admin, store, key, headers },
    async buy(email: string, quantity = 1, fields = {}) {
      const items = [{ variant_id: product.variants[0].id, quantity }]
      const { cart } = await store("/carts", {
        region_id: region.id,
        email,
        items,
        shipping_address: BERLIN,
        ...fields,
      })
      await prepareCheckout(store, cart.id)
      return (await store(`/carts/${cart.id}/complete`, {})).order
    },
    /** An order that no event announces. */
    storeOrder: (email: string, fields = {}) =>
      container.resolve(Modules.ORDER).createOrders({
        ...{ currency_code, email, region_id: region.id, shipping_address: BERLIN },
        items: [{ title: "Mug", quantity: 3, unit_price: amount, requires_shipping: true }],
        ...fields,
      }),
    /** Packs one unit, and gives the new fulfillment's path. */
    async pack({ id, items }, fields = {}) {
      const body = { items: [{ id: items[0].id, quantity: 1 }], location_id: location.id, ...fields }
      const { fulfillments } = (await admin(`/orders/${id}/fulfillments?fields=fulfillments.id`, body)).order
      return `/orders/${id}/fulfillments/${fulfillments
        .map((each) => each.id)
        .sort()
        .at(-1)}`
    },
    async ship(order, fields = {}) {
      await admin(`${await shop.pack(order)}/shipments`, { items: [{ id: order.items[0].id, quantity: 1 }], ...fields })
    },
    quiet: () => noTaskDue(container),
    /** After this, no mail is still to come. */
    async sweep() {
      await sweepOrderMail(container, new Date())
      await shop.quiet()
    },
    subjectsFor: (email: string) => smtp.mailsTo(email).map(({ subject }) => subject.replace(/^.*?: /, "")),
  }
  return shop
}
