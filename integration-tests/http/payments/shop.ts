import { seedSampleShopWorkflow } from "../../../src/workflows/sample-shop/seed-sample-shop"
import { addCards } from "../../../src/workflows/store-setup/steps/ensure-payment"
import type { StripeSimulator } from "../../simulators/stripe/server"
import { emptyAccount } from "../../simulators/stripe/world"
import { signInAdmin } from "../../support/admin"
import { beginCardPayment } from "../../support/card"
import { BERLIN, connectTo, euroRegion } from "../../support/clients"
import { eventually } from "../../support/eventually"
import { allTasks } from "../../support/tasks"

export type Shop = { stripe: StripeSimulator } & Awaited<ReturnType<typeof openShop>>

const ORDER_FIELDS =
  "status,payment_status,total,email,display_id,summary,*items,*payment_collections,*payment_collections.payments.captures,*payment_collections.payments.refunds"

async function openShop(stripe: StripeSimulator, api, container) {
  await seedSampleShopWorkflow(container).run()
  await signInAdmin(api, container)
  const { admin, store, url, keyHeader } = await connectTo(api.defaults.baseURL)
  const sql = async (text: string, values = []) => (await container.resolve("__pg_connection__").raw(text, values)).rows
  const region_id = await euroRegion(store)
  await addCards(container, [region_id])
  const [[channel], [profile], [location]] = await Promise.all(
    ["sales_channel", "shipping_profile", "stock_location"].map((table) => sql(`select id from ${table}`)),
  )

  /** One that keeps stock is shipped. */
  async function createVariant(title: string, prices: Record<string, number>, stock?: number) {
    const variant = { title, sku: title, manage_inventory: Boolean(stock), options: { Size: "One" } }
    const { product } = await admin("/products", {
      ...{ title, status: "published", sales_channels: [channel], options: [{ title: "Size", values: ["One"] }] },
      ...(stock && { shipping_profile_id: profile.id }),
      variants: [
        { ...variant, prices: Object.entries(prices).map(([currency_code, amount]) => ({ currency_code, amount })) },
      ],
    })
    for (const { id } of await sql("select id from inventory_item where sku = ?", [title]))
      await admin(`/inventory-items/${id}/location-levels`, { location_id: location.id, stocked_quantity: stock })
    return product.variants[0].id
  }
  const vase = await createVariant("Vase", { eur: 20 }, 3)

  async function fillCart(quantity = 1, email = "buyer@example.com"): Promise<string> {
    const { cart } = await store("/carts", {
      region_id,
      email,
      items: [{ variant_id: vase, quantity }],
      shipping_address: BERLIN,
    })
    const { shipping_options } = await store(`/shipping-options?cart_id=${cart.id}`)
    await store(`/carts/${cart.id}/shipping-methods`, {
      option_id: shipping_options.sort((a, b) => a.amount - b.amount)[0].id,
    })
    return cart.id
  }
  const begin = async (cart_id?: string, more = {}) =>
    beginCardPayment(store, stripe, cart_id ?? (await fillCart()), more)

  /** Waits until every webhook has arrived and no task is due. */
  const quiet = () =>
    eventually(async () => {
      await stripe.webhooks.delivered()
      const events = stripe.events.length
      expect((await allTasks(container)).filter(({ is_due }) => is_due)).toEqual([])
      await stripe.webhooks.delivered()
      expect(stripe.events).toHaveLength(events)
    })
  const order = async (id: string) => (await admin(`/orders/${id}?fields=${ORDER_FIELDS}`)).order

  return {
    ...{ admin, store, url, keyHeader, container, sql, region_id, vase, createVariant, fillCart, begin, quiet, order },
    orders: async () =>
      Promise.all(
        (await sql(`select id from "order" where deleted_at is null order by display_id`)).map(({ id }) => order(id)),
      ),
    alerts: async () =>
      (await container.resolve("merchant_suite_mail").listMerchantAlerts()).map(({ message }) => message),
    cardPayment: async (orderId: string) => (await admin(`/order-payments/${orderId}`)).card_payments[0],

    /** A paid order, after its webhooks. */
    async buy(way?: "debit", quantity = 1) {
      const payment = await begin(await fillCart(quantity))
      payment.pay(way)
      const { order_id } = await payment.comeBack()
      await quiet()
      const paymentId = (await order(order_id)).payment_collections[0].payments[0]?.id
      return { ...payment, order_id, paymentId }
    },

    /** Lets the time come for the payments' later looks. */
    async lookAgain() {
      await sql(
        "update merchant_suite_queue.job set start_after = now() where name = 'payment.settle' and state = 'created'",
      )
      await container.resolve("merchant_suite_queue").worker.wake("payment.settle")
      await quiet()
    },
  }
}

/** Each test starts from the sample shop with cards in euros, three vases at €20, and an empty Stripe account. */
export function useShop(shop: Shop, { api, getContainer, dbUtils }) {
  beforeAll(async () => {
    Object.assign(shop, await openShop(shop.stripe, api, getContainer()))
    await shop.quiet()
    await dbUtils.snapshot()
  })
  beforeEach(() => {
    const { stripe } = shop
    Object.assign(stripe, emptyAccount(), { faults: [], requests: [], afterCall: undefined })
    Object.assign(stripe.webhooks, { url: `${shop.url}/hooks/payment/stripe_stripe`, lost: false, copies: 1 })
  })
  afterEach(async () => {
    shop.stripe.faults = []
    await shop.quiet()
    // An event that was refused is not sent again into the next test.
    shop.stripe.webhooks.lost = true
  })
}
