import { answerAsBank } from "../../simulators/stripe/payments"
import { beginCardPayment, moneyOf } from "../../support/card"
import { client, prepareCheckout } from "../../support/clients"
import { openPickup } from "../../support/pickup"
import type { Shop } from "./shop"

export function payingSuite(shop: Shop) {
  async function expectOnePaidOrder({ intent }) {
    await shop.quiet()
    const orders = await shop.orders()
    expect(orders).toMatchObject([
      { payment_status: "captured", total: intent.amount / 100, summary: { pending_difference: 0 } },
    ])
    expect(orders[0].payment_collections[0].payments).toMatchObject([{ captures: [{ amount: orders[0].total }] }])
    expect(shop.stripe.charges.filter(({ status }) => status === "succeeded")).toHaveLength(1)
    expect(moneyOf(shop.stripe, intent)).toBe(intent.amount)
    return orders[0]
  }

  it("makes one order when the tab is closed just after paying, and names it at Stripe", async () => {
    const payment = await shop.begin()
    payment.pay()
    const order = await expectOnePaidOrder(payment)
    expect(payment.intent.description).toBe(`Order #${order.display_id}`)
    expect(await shop.cardPayment(order.id)).toMatchObject({ state: "paid", method: "Visa 4242", problem: null })
  })

  it("makes one order and one capture when the webhook comes twice while the browser completes the cart", async () => {
    shop.stripe.webhooks.copies = 2
    const payment = await shop.begin()
    payment.pay()
    const [back, completed] = await Promise.all([
      payment.comeBack(),
      shop.store(`/carts/${payment.cart_id}/complete`, {}),
    ])
    const { id } = await expectOnePaidOrder(payment)
    expect([back.order_id, completed.order.id]).toEqual([id, id])
  })

  it("makes one order and one charge when a card is declined and another pays, for a customer too", async () => {
    const login = { email: "buyer@example.com", password: "a test password" }
    const as = async (path) =>
      client(`${shop.url}/store`, {
        ...shop.keyHeader,
        authorization: `Bearer ${(await client(shop.url)(path, login)).token}`,
      })
    await (
      await as("/auth/customer/emailpass/register")
    )("/customers", { email: login.email })
    const [store, cart_id] = [await as("/auth/customer/emailpass"), await shop.fillCart()]
    const first = await beginCardPayment(store, shop.stripe, cart_id)
    expect(() => first.pay("declined")).toThrow("Your card was declined.")
    expect(await first.comeBack()).toEqual({ status: "unpaid" })

    const second = await beginCardPayment(store, shop.stripe, cart_id)
    expect(() => second.pay("declined")).toThrow("Your card was declined.")
    // This leaves the session in Medusa's state "error".
    expect((await store(`/carts/${cart_id}/complete`, {}).catch(() => ({ type: "cart" }))).type).toBe("cart")
    second.pay()
    await expectOnePaidOrder(second)
    expect([first.intent.status, second.intent.customer]).toEqual(["canceled", shop.stripe.customers[0].id])
  })

  it.each([
    ["at_once", "has been refunded"],
    ["on_shipping", "has been released"],
  ])(
    "gives the money back and tells the shopper when the last unit is sold during 3-D Secure (%s)",
    async (capture, words) => {
      await shop.admin("/payment-settings", { capture })
      const [payment, faster] = [await shop.begin(), await shop.fillCart(3, "faster@example.com")]
      payment.pay("secure")
      await prepareCheckout(shop.store, faster)
      await shop.store(`/carts/${faster}/complete`, {})
      answerAsBank(shop.stripe, payment.intent, true)
      await shop.quiet()

      const { status, message } = await payment.comeBack()
      expect([status, moneyOf(shop.stripe, payment.intent)]).toEqual(["released", 0])
      expect(message).toMatch(new RegExp(`^“Vase” is sold out.*${words}`))
      expect((await shop.orders()).map(({ email }) => email)).toEqual(["faster@example.com"])
      expect((await shop.admin("/mail")).mail.recent.filter(({ to }) => to === "buyer@example.com")).toMatchObject([
        { template: "payment-released" },
      ])
      expect((await shop.admin("/payment-settings")).payment_settings.released).toMatchObject([
        { release_reason: message },
      ])
    },
  )

  it("never takes the old amount for a cart that another tab has changed", async () => {
    shop.stripe.webhooks.lost = true
    const add = ({ cart_id }) => shop.store(`/carts/${cart_id}/line-items`, { variant_id: shop.vase, quantity: 1 })
    const during = await shop.begin()
    during.pay("secure")
    await add(during)
    expect(() => answerAsBank(shop.stripe, during.intent, true)).toThrow("status is canceled")

    // The bank answers after the guard has looked, and before Medusa drops the session.
    const between = await shop.begin()
    between.pay("secure")
    shop.stripe.afterCall = () =>
      between.intent.status === "requires_action" && answerAsBank(shop.stripe, between.intent, true)
    await add(between)
    expect([between.intent.status, moneyOf(shop.stripe, between.intent)]).toEqual(["succeeded", 0])

    const unnoticed = await shop.begin()
    await shop.sql("update cart_line_item set quantity = 2 where cart_id = ?", [unnoticed.cart_id])
    unnoticed.pay()
    expect((await unnoticed.comeBack()).message).toMatch(/^Your cart changed while you were paying/)
    expect([await shop.orders(), moneyOf(shop.stripe, unnoticed.intent)]).toEqual([[], 0])
  })

  it("places the order at what was paid when a price changes before the shopper is back", async () => {
    shop.stripe.webhooks.lost = true
    const payment = await shop.begin()
    payment.pay()
    const [{ product_id }] = await shop.sql("select product_id from product_variant where id = ?", [shop.vase])
    await shop.admin(`/products/${product_id}/variants/${shop.vase}`, {
      prices: [{ currency_code: "eur", amount: 35 }],
    })

    const changes = {
      [`/carts/${payment.cart_id}`]: { region_id: shop.region_id },
      [`/payment-collections/${payment.id}/payment-sessions`]: { provider_id: "pp_system_default" },
    }
    for (const [path, body] of Object.entries(changes))
      await expect(shop.store(path, body)).rejects.toThrow(/^400 .*has been paid/)
    expect((await expectOnePaidOrder(payment)).items).toMatchObject([{ unit_price: 20 }])
  })

  it("passes nothing of a shopper's to Stripe", async () => {
    const other = await shop.begin()
    const data = {
      capture_method: "manual",
      confirm: true,
      off_session: true,
      payment_method: "pm_1",
      metadata: { a: "b" },
      id: other.intent.id,
      session_id: "mine",
    }
    const { intent } = await shop.begin(undefined, { data })
    const [plain, tried] = shop.stripe.requests.filter(({ call }) => call === "POST payment_intents")
    expect(tried.params).toEqual({ ...plain.params, "metadata[session_id]": expect.stringMatching(/^payses_/) })
    expect(intent.id).not.toBe(other.intent.id)
  })

  it("leaves no session behind a fault at Stripe, and makes one payment when an answer is lost", async () => {
    const cart_id = await shop.fillCart()
    shop.stripe.faults.push(
      { call: /POST payment_intents/, kind: "error", times: 3 },
      { call: /POST payment_intents/, kind: "lose", times: 1 },
    )
    await expect(shop.begin(cart_id)).rejects.toThrow(/^400 .*You have not been charged/)
    expect(await shop.sql("select from payment_session where deleted_at is null")).toEqual([])
    await shop.begin(cart_id)
    expect(shop.stripe.intents).toHaveLength(1)

    // As after going live with other keys.
    shop.stripe.intents = []
    const payment = await shop.begin(cart_id)
    payment.pay()
    await expectOnePaidOrder(payment)
  })

  it("gives a location's last unit to one of two shoppers who pay for a pickup at the same moment", async () => {
    const [{ product_id }] = await shop.sql("select product_id from product_variant where id = ?", [shop.vase])
    const pickup = await openPickup(shop.admin, undefined, { country_code: "de", currency_code: "eur" })
    await pickup.stock(product_id, 1)
    shop.stripe.webhooks.lost = true
    const payments = []
    for (const cart of [await shop.fillCart(), await shop.fillCart()]) {
      await shop.store(`/carts/${cart}/shipping-methods`, { option_id: pickup.optionId })
      payments.push(await shop.begin(cart))
    }
    for (const payment of payments) payment.pay()

    const outcomes = await Promise.all(payments.map((payment) => payment.comeBack()))
    expect(outcomes.map(({ status }) => status).sort()).toEqual(["placed", "released"])
    const { reservations } = await shop.admin("/reservations")
    expect(reservations).toMatchObject([{ location_id: pickup.locationId, quantity: 1 }])
    const loser = outcomes.findIndex(({ status }) => status === "released")
    expect(outcomes[loser].message).toContain("cannot be picked up at Showroom")
    expect(moneyOf(shop.stripe, payments[loser].intent)).toBe(0)
  })
}
