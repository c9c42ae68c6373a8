import { readPaymentInstructions } from "../../../src/payments/instructions"
import { now } from "../../simulators/stripe/world"
import { CARD } from "../../support/card"
import { prepareCheckout } from "../../support/clients"
import type { Shop } from "./shop"

export function setUpSuite(shop: Shop) {
  const paymentCheck = async () => (await shop.admin("/onboarding/readiness")).checks.find(({ id }) => id === "payment")
  const settings = async () => (await shop.admin("/payment-settings")).payment_settings

  it("offers cards for each region that lacks them, and is ready without", async () => {
    const { ok, problems } = await paymentCheck()
    expect([ok, ...new Set(problems.map(({ code }) => code))]).toEqual([true, "offer_cards"])
    for (const { id } of problems) await shop.admin("/onboarding/repairs", { problem_id: id })

    expect((await paymentCheck()).problems).toEqual([])
    for (const { payment_providers } of (await shop.admin("/regions?fields=*payment_providers")).regions)
      expect(payment_providers.map(({ id }) => id).sort()).toEqual([CARD, "pp_system_default"])
    expect(JSON.stringify(await settings())).not.toMatch(/sk_test|whsec_/)
  })

  it("says when the webhook's secret is wrong or no webhook comes, and takes the order all the same", async () => {
    const { webhooks } = shop.stripe
    const right = webhooks.secret
    webhooks.secret = "whsec_another"
    expect(
      await webhooks.post({
        id: "evt_1",
        object: "event",
        type: "charge.refunded",
        created: now(),
        data: { object: {} },
      }),
    ).toBe(400)
    expect((await settings()).stripe.webhook.state).toBe("untried")

    const { order_id } = await shop.buy()
    webhooks.secret = right
    webhooks.lost = true
    const advice = expect.stringMatching(/webhook secret is wrong.*STRIPE_WEBHOOK_SECRET/)
    expect([(await settings()).stripe.webhook.state, (await shop.order(order_id)).payment_status]).toEqual([
      "wrong_secret",
      "captured",
    ])
    expect([await paymentCheck(), await shop.alerts()]).toEqual([
      expect.objectContaining({ ok: false, message: advice }),
      [advice],
    ])

    expect(await webhooks.post(shop.stripe.events[0], now() - 301)).toBe(400)
    expect(await webhooks.post(shop.stripe.events[0])).toBe(200)
    expect((await settings()).stripe.webhook.state).toBe("working")

    await shop.sql("update merchant_suite_payment_setting set webhook_accepted_at = now() - interval '1 day'")
    await shop.sql("update merchant_suite_card_payment set created_at = now() - interval '10 minutes'")
    expect((await paymentCheck()).message).toMatch(/no webhook came from Stripe/)
  })

  it("shows manual payment under the merchant's name, with their instructions and the order's number", async () => {
    const [name, instructions] = ["Überweisung <b>", "Example Bank\nIBAN DE00 0000"]
    await shop.admin("/payment-settings", { manual_name: ` ${name} `, manual_instructions: instructions })
    for (const body of [
      { capture: "never" },
      { manual_name: "x".repeat(61) },
      { manual_instructions: "\0" },
      { refused_secret: "x" },
    ])
      await expect(shop.admin("/payment-settings", body)).rejects.toThrow(/^400/)
    const cart_id = await shop.fillCart()
    expect((await shop.store(`/checkout/payment-methods/${cart_id}`)).payment_methods).toMatchObject([
      { id: CARD, card: { publishable_key: shop.stripe.keys.publishable, capture_method: "automatic" } },
      { name, description: expect.stringContaining(instructions) },
    ])

    await prepareCheckout(shop.store, cart_id)
    const { order } = await shop.store(`/carts/${cart_id}/complete`, {})
    expect(await readPaymentInstructions(shop.container, order.id)).toEqual({
      name,
      instructions,
      reference: String(order.display_id),
    })
    expect(await readPaymentInstructions(shop.container, (await shop.buy()).order_id)).toBeNull()
  })
}
