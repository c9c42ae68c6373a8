import { CARD } from "../../support/card"
import type { Shop } from "./shop"

export function amountsSuite(shop: Shop) {
  it("charges JPY, KWD and ISK exactly, and refuses before paying what Stripe cannot charge", async () => {
    const places = { jpy: "jp", kwd: "kw", isk: "is", ugx: "ug" }
    const regions = { eur: [shop.region_id, "de"] }
    for (const [currency_code, country] of Object.entries(places)) {
      const { region } = await shop.admin("/regions", {
        name: country,
        currency_code,
        countries: [country],
        payment_providers: [CARD],
      })
      regions[currency_code] = [region.id, country]
    }
    const variant_id = await shop.createVariant("Download", { jpy: 845, kwd: 1.255, isk: 1490, ugx: 5000, eur: 0.4 })
    async function cartOf(currency: string, quantity = 1) {
      const [region_id, country_code] = regions[currency]
      const body = {
        region_id,
        email: "buyer@example.com",
        items: [{ variant_id, quantity }],
        shipping_address: { country_code },
      }
      return (await shop.store("/carts", body)).cart.id
    }
    const offered = async (cart_id) => (await shop.store(`/checkout/payment-methods/${cart_id}`)).payment_methods[0]

    const paid = {}
    for (const [currency, quantity, amount] of [
      ["jpy", 1, 845],
      ["kwd", 2, 2510],
      ["isk", 1, 149_000],
    ] as const) {
      const payment = await shop.begin(await cartOf(currency, quantity))
      expect([payment.intent.amount, (await offered(payment.cart_id)).card.amount]).toEqual([amount, amount])
      payment.pay()
      paid[currency] = await shop.order((await payment.comeBack()).order_id)
      expect(paid[currency].summary.pending_difference).toBe(0)
    }

    for (const [currency, reason] of [
      ["kwd", /only multiples of KWD\s0.010, and KWD\s1.255/],
      ["ugx", /cannot be used in UGX/],
    ] as const) {
      const cart_id = await cartOf(currency)
      expect(await offered(cart_id)).toMatchObject({ refusal: expect.stringMatching(reason) })
      await expect(shop.begin(cart_id)).rejects.toThrow(reason)
    }
    await expect(shop.begin(await cartOf("eur"))).rejects.toThrow(/^400 .*below the smallest amount/)
    expect(shop.stripe.intents).toHaveLength(3)

    const refund = (currency, amount) =>
      shop.admin(`/payments/${paid[currency].payment_collections[0].payments[0].id}/refund`, { amount })
    await expect(refund("kwd", 1.255)).rejects.toThrow(/^400 .*Change the amount/)
    await refund("kwd", 1.25)
    await refund("jpy", 100)
    expect(shop.stripe.refunds.map(({ amount }) => amount)).toEqual([1250, 100])

    const { regions: listed } = (await shop.admin("/payment-settings")).payment_settings.stripe
    expect(listed.filter(({ limit }) => limit).map(({ currency }) => currency)).toEqual(["KWD", "UGX"])
    const { checks } = await shop.admin("/onboarding/readiness")
    expect(checks.find(({ id }) => id === "payment").message).toMatch(/Cards cannot be used in UGX/)
  })
}
