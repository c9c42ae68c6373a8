import { Modules } from "@medusajs/framework/utils"
import { createCartWorkflow } from "@medusajs/medusa/core-flows"
import { findSampleOrders } from "../../../src/carts/sample-orders"
import { openShop } from "./shop"

export function cartRulesSuite(api, getContainer) {
  it("takes a code in any case, and names and removes one that can no longer be used", async () => {
    const shop = await openShop(api, getContainer())
    const { admin, store } = shop
    const book = await shop.product("Book", { ec: 20, de: 20 }, { download: true })
    const cartWith = (code, fields = {}) => shop.cart("ec", { [book]: 1 }, { promo_codes: [code], ...fields })
    const apply = ({ id }, code, method?) => store(`/carts/${id}/promotions`, { promo_codes: [code] }, method)
    const removed = (code, why, total = "$20.00") => [
      `The code “${code}” ${why}, so it was removed.`,
      `Your total is now ${total}.`,
    ]

    for (const code of ["SPRING", "Été_10"]) await shop.promotion(code)
    const cart = await cartWith(" spring")
    expect(cart).toMatchObject({ total: 17, promotions: [{ code: "SPRING" }] })
    expect(await apply(cart, "Spring ", "DELETE")).toEqual({ cart: expect.objectContaining({ total: 20 }) })
    for (const wrong of ["%", "SPRIN_", ""]) await expect(apply(cart, wrong)).rejects.toThrow("is invalid")
    expect((await apply(cart, "éTÉ_10")).cart.promotions).toMatchObject([{ code: "Été_10" }])
    expect(await shop.review(cart)).toEqual({ changed: false, notices: [], shortages: [] })

    // The last use goes while one shopper is paying, one is about to, and one is looking at the cart.
    await shop.promotion("LAST", {}, { limit: 1 })
    const [winner, paying, starting, looking] = [
      await cartWith("LAST"),
      await cartWith("LAST"),
      await cartWith("LAST"),
      await cartWith("LAST"),
    ]
    for (const each of [winner, paying]) await shop.startPayment(each)
    await shop.complete(winner)
    const message = removed("LAST", "has run out").join(" ")
    await expect(shop.complete(paying)).rejects.toMatchObject({ status: 400, message })
    await expect(shop.startPayment(starting)).rejects.toMatchObject({ status: 400, message })
    for (const each of [paying, starting]) expect((await shop.startPayment(each)).amount).toBe(20)
    expect((await shop.complete(paying)).total).toBe(20)
    expect(await shop.review(looking)).toMatchObject({ changed: true, notices: removed("LAST", "has run out") })
    expect(await shop.review(looking)).toMatchObject({ changed: false, notices: removed("LAST", "has run out") })
    await store(`/checkout/carts/${looking.id}/notices`, undefined, "DELETE")
    expect((await shop.review(looking)).notices).toEqual([])
    expect((await apply(looking, "last")).notices).toEqual(["The code “LAST” has run out."])

    const budget = { type: "use_by_attribute", attribute: "customer_email", limit: 1 }
    await shop.promotion("ONCE", {}, { campaign: { name: "Once", campaign_identifier: "once", budget } })
    const [first, second, other] = [
      await cartWith("ONCE"),
      await cartWith("ONCE"),
      await cartWith("ONCE", { email: "other@example.com" }),
    ]
    await shop.startPayment(first)
    await shop.complete(first)
    expect((await shop.review(second)).notices).toEqual(removed("ONCE", "has already been used"))
    expect((await shop.review(other)).notices).toEqual([])
    expect((await store(`/carts/${other.id}`, { email: "Buyer@example.com" })).notices).toEqual(
      removed("ONCE", "has already been used"),
    )

    const summer = await shop.promotion("SUMMER", {}, { campaign: { name: "Summer", campaign_identifier: "summer" } })
    const gone = await shop.promotion("GONE")
    const [late, orphan] = [await cartWith("SUMMER"), await cartWith("GONE")]
    await admin(`/campaigns/${summer.campaign_id}`, { ends_at: "2020-01-01T00:00:00Z" })
    await admin(`/promotions/${gone.id}`, undefined, "DELETE")
    expect((await shop.review(late)).notices).toEqual(removed("SUMMER", "has expired"))
    expect((await shop.review(orphan)).notices).toEqual(removed("GONE", "has expired"))

    await shop.promotion("FIVE", { type: "fixed", value: 5, currency_code: "usd" })
    const moving = await cartWith("FIVE")
    const { notices } = await store(`/carts/${moving.id}`, { region_id: shop.regions.de })
    expect(notices).toEqual(removed("FIVE", "is not valid in this country", "€20.00"))
    expect((await shop.review(moving)).notices).toEqual(notices)
    await store(`/carts/${moving.id}`, { region_id: shop.regions.ec, promo_codes: ["five"] })
    await apply(moving, "five", "DELETE")
    expect((await shop.review(moving)).notices).toEqual([])
  })

  it("drops unneeded shipping and a stale old price, names what is short, and ignores a shopper's sample mark", async () => {
    const shop = await openShop(api, getContainer())
    const { admin, store } = shop
    const book = await shop.product("Book", { ec: 15, de: 14 }, { download: true })
    const vase = await shop.product("Vase", { ec: 30 }, { stock: 2 })
    const lineOf = (cart, variant) => cart.items.find(({ variant_id }) => variant_id === variant)
    const remove = async (cart, variant) =>
      (await store(`/carts/${cart.id}/line-items/${lineOf(cart, variant).id}`, undefined, "DELETE")).parent

    const [winner, loser] = [await shop.cart("ec", { [vase]: 1 }), await shop.cart("ec", { [vase]: 2, [book]: 1 })]
    for (const cart of [winner, loser]) await shop.startPayment(await shop.ship(cart))
    await shop.complete(winner)
    const message = "Only 1 of “Vase” is left. Change your cart to go on with the rest."
    await expect(shop.complete(loser)).rejects.toMatchObject({ status: 400, message })
    await expect(shop.startPayment(loser)).rejects.toMatchObject({ message, code: "insufficient_inventory" })
    expect((await shop.review(loser)).shortages).toEqual([
      { line_id: lineOf(loser, vase).id, title: "Vase", available: 1 },
    ])

    expect(await remove(loser, vase)).toMatchObject({
      total: 15,
      shipping_methods: [],
      payment_collection: { amount: 15 },
    })
    expect(await shop.ship(loser)).toMatchObject({ total: 15, shipping_methods: [] })
    await shop.startPayment(loser)
    expect((await shop.complete(loser)).total).toBe(15)

    // Two ask for the last one at the same moment.
    const rivals = [await shop.cart("ec", { [vase]: 1 }), await shop.cart("ec", { [vase]: 1 })]
    for (const cart of rivals) await shop.startPayment(await shop.ship(cart))
    const outcomes = await Promise.all(
      rivals.map((cart) =>
        shop.complete(cart).then(
          () => "ordered",
          (error) => error.message,
        ),
      ),
    )
    expect(outcomes.sort()).toEqual(["ordered", "“Vase” is sold out. Change your cart to go on with the rest."])

    const prices = [{ variant_id: book, currency_code: "usd", amount: 9 }]
    await admin("/price-lists", { title: "Sale", description: "Sale", type: "sale", status: "active", prices })
    const onSale = await shop.cart("ec", { [book]: 1 })
    const pricesIn = async (country) =>
      (await store(`/carts/${onSale.id}`, { region_id: shop.regions[country] })).cart.items
    expect(await pricesIn("ec")).toMatchObject([{ unit_price: 9, compare_at_unit_price: 15 }])
    expect(await pricesIn("de")).toMatchObject([{ unit_price: 14, compare_at_unit_price: null }])

    // As the store API would make it with onboarding off.
    const { region_id, sales_channel_id, email } = onSale
    const metadata = { sample: true }
    const input = { region_id, sales_channel_id, email, metadata, items: [{ variant_id: book, quantity: 1 }] }
    const { result: marked } = await createCartWorkflow(getContainer()).run({ input })
    await shop.startPayment(marked)
    const shoppers = { id: (await shop.complete(marked)).id, metadata }
    const merchants = await getContainer().resolve(Modules.ORDER).createOrders({ currency_code: "usd", metadata })
    expect([...(await findSampleOrders(getContainer(), [shoppers, merchants]))]).toEqual([merchants.id])

    const onboarding = getContainer().resolve("onboarding")
    const { id } = await onboarding.getState()
    const isSample = async () => (await findSampleOrders(getContainer(), [shoppers])).has(shoppers.id)
    await onboarding.updateOnboardingStates({ id, cart_id: marked.id })
    expect(await isSample()).toBe(true)
    await onboarding.updateOnboardingStates({ id, cart_id: null })
    await onboarding.createSampleRecords({ id: shoppers.id, key: shoppers.id, kind: "order" })
    expect(await isSample()).toBe(true)
  })
}
