import { Modules } from "@medusajs/framework/utils"
import { pollEvents } from "../../../src/payments/poll-events"
import { refund } from "../../simulators/stripe/refunds"
import { moneyOf } from "../../support/card"
import { prepareCheckout } from "../../support/clients"
import type { Shop } from "./shop"

/** The states here are laid out in the database. `npm run faults -- kill-payments` kills a real server. */
export function crashesSuite(shop: Shop) {
  const reserved = async () =>
    (await shop.sql("select sum(quantity)::int from reservation_item where deleted_at is null"))[0].sum

  /** A paid cart whose order is stored, and nothing else yet. */
  async function halfMadeOrder() {
    shop.stripe.webhooks.lost = true
    const payment = await shop.begin()
    await payment.comeBack()
    payment.pay()
    const { customer_id, email, metadata, sales_channel_id } = await shop.container
      .resolve(Modules.CART)
      .retrieveCart(payment.cart_id)
    const items = [{ title: "Vase", variant_id: shop.vase, quantity: 1, unit_price: payment.intent.amount / 100 }]
    const order = await shop.container.resolve(Modules.ORDER).createOrders({
      customer_id,
      email,
      metadata,
      sales_channel_id,
      items,
      currency_code: "eur",
      region_id: shop.region_id,
    })
    return { ...payment, order_id: order.id }
  }

  it("has stored a webhook before it answers, and finds a payment of which it hears nothing", async () => {
    shop.stripe.webhooks.lost = true
    const [heard, unheard] = [await shop.begin(), await shop.begin()]
    heard.pay()
    shop.stripe.faults.push({ call: /GET payment_intents/, kind: "error", times: 3 })
    expect(await shop.stripe.webhooks.post(shop.stripe.events.at(-1))).toBe(200)
    unheard.pay()
    await shop.quiet()
    expect([await shop.orders(), (await shop.admin("/payment-settings")).payment_settings.stripe.unchecked]).toEqual([
      [],
      1,
    ])

    await shop.lookAgain()
    expect(await shop.orders()).toMatchObject([{ payment_status: "captured" }, { payment_status: "captured" }])

    refund(shop.stripe, unheard.intent)
    await pollEvents(shop.container)
    await shop.quiet()
    expect((await shop.orders()).map(({ payment_status }) => payment_status).sort()).toEqual(["captured", "refunded"])
  })

  it("finishes a half-made order, and makes no second one", async () => {
    const { order_id, cart_id } = await halfMadeOrder()
    await shop.lookAgain()
    expect(await shop.orders()).toMatchObject([
      { id: order_id, payment_status: "captured", summary: { pending_difference: 0 } },
    ])
    expect([await reserved(), (await shop.store(`/carts/${cart_id}`)).cart.completed_at]).toEqual([
      1,
      expect.any(String),
    ])
  })

  it("cancels a half-made order whose stock has gone meanwhile, and gives the money back", async () => {
    const { intent, comeBack } = await halfMadeOrder()
    const faster = await shop.fillCart(3, "faster@example.com")
    await prepareCheckout(shop.store, faster)
    await shop.store(`/carts/${faster}/complete`, {})
    await shop.lookAgain()
    expect((await shop.orders()).map(({ status }) => status)).toEqual(["canceled", "pending"])
    expect([await reserved(), moneyOf(shop.stripe, intent), (await comeBack()).status]).toEqual([3, 0, "released"])
  })

  it("finishes a refund that was cut short, before or after Stripe made it", async () => {
    const { intent, order_id, paymentId, comeBack } = await shop.buy()
    shop.stripe.faults.push({ call: /POST refunds/, kind: "lose", times: 3 })
    await shop.admin(`/payments/${paymentId}/refund`, { amount: 2 }).catch(() => undefined)
    await shop.quiet()
    await shop.sql(
      `insert into refund (id, amount, raw_amount, payment_id, status, created_at)
       values ('ref_cut', 3, '{"value": "3", "precision": 20}', ?, 'pending', now() - interval '3 minutes')`,
      [paymentId],
    )
    await comeBack()

    expect(shop.stripe.refunds.map(({ amount }) => amount)).toEqual([200, 300])
    const { summary, payment_collections } = await shop.order(order_id)
    expect(payment_collections[0].payments[0].refunds.map(({ amount }) => amount).sort()).toEqual([2, 3])
    expect(summary).toMatchObject({ refunded_total: 5, pending_difference: 0 })
    expect(moneyOf(shop.stripe, intent)).toBe(intent.amount - 500)

    // As Medusa's migration leaves the refunds that its own provider made.
    for (const made of shop.stripe.refunds) made.metadata = {}
    await shop.sql(
      "update refund set status = 'pending', idempotency_key = null, created_at = now() - interval '1 day'",
    )
    await comeBack()
    expect([shop.stripe.refunds.length, (await shop.order(order_id)).summary.refunded_total]).toEqual([2, 5])
  })
}
