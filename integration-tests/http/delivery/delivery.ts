import { Modules } from "@medusajs/framework/utils"
import { completeCartWorkflow } from "@medusajs/medusa/core-flows"
import { eventually } from "../../support/eventually"
import { openPickup } from "../../support/pickup"
import { openShop } from "../carts/shop"

export function deliverySuite(api, getContainer) {
  it("taxes a state however the address and the tax region spell it, and a download where it is billed", async () => {
    const shop = await openShop(api, getContainer())
    const { admin, store } = shop
    const [{ id: parent_id }] = (await admin("/tax-regions?country_code=us")).tax_regions
    await admin(`/tax-rates/${(await admin(`/tax-rates?tax_region_id=${parent_id}`)).tax_rates[0].id}`, { rate: 0 })
    for (const [province_code, rate] of Object.entries({ "us-ca": 7.25, NY: 4, Texas: 6.25 })) {
      const default_tax_rate = { name: "State tax", code: province_code, rate }
      await admin("/tax-regions", { country_code: "us", province_code, parent_id, default_tax_rate })
    }
    const lamp = await shop.product("Lamp", { us: 100 })
    const inState = (province) => ({ shipping_address: { country_code: "us", province } })

    const cart = await shop.cart("us", { [lamp]: 1 }, inState("CA"))
    expect(cart.tax_total).toBe(7.25)
    const update = async (body, { id } = cart) => (await store(`/carts/${id}`, body)).cart
    for (const [province, tax] of [
      ["us-ny", 4],
      [" california ", 7.25],
      ["TX", 6.25],
      ["Narnia", 0],
      ["Oregon", 0],
    ])
      expect([province, (await update(inState(province))).tax_total]).toEqual([province, tax])
    const stored = async (province, print_province) =>
      (await update({ ...inState(province), additional_data: { print_province } })).shipping_address.province
    expect([await stored("us-ca", true), await stored("us-or", false), await stored("us-or", true)]).toEqual([
      "us-ca",
      "us-or",
      "OR",
    ])
    const { shipping_address } = await update({ billing_address: { country_code: "us", province: "CA" } })
    expect(shipping_address.province).toBe("OR")
    expect((await update({ shipping_address: { id: shipping_address.id, province: "California" } })).tax_total).toBe(
      7.25,
    )

    const { draft_order } = await admin("/draft-orders?fields=tax_total", {
      ...{ email: "buyer@example.com", region_id: shop.regions.us, ...inState("California") },
      items: [{ title: "Repair", unit_price: 100, quantity: 1 }],
    })
    expect(draft_order.tax_total).toBe(7.25)

    // A zone that has always matched "CA" goes on delivering, now that the address says "us-ca".
    const [{ service_zone_id }] = (await admin("/shipping-options")).shipping_options
    const geo_zones = ["CA", "Oregon"].map((province_code) => ({ type: "province", country_code: "us", province_code }))
    await getContainer().resolve(Modules.FULFILLMENT).updateServiceZones(service_zone_id, { geo_zones })
    for (const [province, options, tax] of [
      ["CA", 1, 7.25],
      ["us-or", 1, 0],
      ["NY", 0, 4],
    ]) {
      const { tax_total } = await update(inState(province))
      const { shipping_options } = await store(`/shipping-options?cart_id=${cart.id}`)
      expect([province, shipping_options.length, tax_total]).toEqual([province, options, tax])
    }

    const book = await shop.product("Book", { us: 100 }, { download: true })
    const billed = (country_code, province) => ({
      billing_address: { address_1: "1 Example Street", country_code, province },
    })
    const paid = await shop.cart("us", { [book]: 1 }, { shipping_address: undefined, ...billed("us", "California") })
    expect(paid).toMatchObject({ total: 107.25, shipping_address: { address_1: null } })
    expect((await update(billed("us", "NY"), paid)).total).toBe(104)
    expect(await update(billed("fr", null), paid)).toMatchObject({
      total: 100,
      billing_address: { country_code: "fr" },
    })

    const guide = await shop.product("Guide", { us: 0 }, { download: true })
    const { id } = await shop.complete(await shop.cart("us", { [guide]: 1 }, { shipping_address: undefined }))
    const { order } = await admin(`/orders/${id}?fields=%2Bemail`)
    expect(order).toMatchObject({
      email: "buyer@example.com",
      total: 0,
      payment_collections: [],
    })
  })

  it("offers a pickup only while its location has the stock, and reserves there", async () => {
    const container = getContainer()
    const shop = await openShop(api, container)
    const { admin, store } = shop
    const lamp = await shop.product("Lamp", { us: 100 }, { stock: 50 })
    const [{ id: productId, shipping_profile }] = (await admin("/products?title=Lamp&fields=*shipping_profile"))
      .products
    const { optionId: option_id, locationId, stock } = await openPickup(admin, shipping_profile.id)
    const carts = [await shop.cart("us", { [lamp]: 2 }), await shop.cart("us", { [lamp]: 2 })]
    const offered = async ({ id }) =>
      (await store(`/shipping-options?cart_id=${id}`)).shipping_options.map(({ name }) => name).sort()
    const choose = ({ id }) => store(`/carts/${id}/shipping-methods`, { option_id })
    const refusal = "“Lamp” cannot be picked up at Showroom, which has too few. Choose another delivery option."

    await stock(productId, 1)
    expect(await offered(carts[0])).toEqual(["Express"])
    await expect(choose(carts[0])).rejects.toMatchObject({ status: 400, type: "not_allowed", message: refusal })
    expect((await store(`/checkout/carts/${carts[0].id}/pickups?option_id=${option_id}`)).pickups).toMatchObject([
      {
        shipping_option_id: option_id,
        missing: ["Lamp"],
        location: { name: "Showroom", address: { city: "Los Angeles" } },
      },
    ])
    await expect(store(`/checkout/carts/cart_gone/pickups?option_id=${option_id}`)).rejects.toMatchObject({
      status: 404,
    })

    await stock(productId, 3)
    expect(await offered(carts[0])).toEqual(["Collect", "Express"])
    for (const cart of carts) await choose(cart).then(() => shop.startPayment(cart))
    const outcomes = await Promise.all(carts.map((cart) => shop.complete(cart).catch(({ message }) => message)))
    const loser = carts[outcomes.indexOf(refusal)]
    const order = outcomes.find(({ id }) => id)
    const reserved = async () =>
      (await admin("/reservations")).reservations.map((each) => [each.location_id, each.quantity])
    expect(await reserved()).toEqual([[locationId, 2]])
    expect((await shop.complete(carts[outcomes.indexOf(order)])).id).toBe(order.id)
    await expect(shop.startPayment(loser)).rejects.toThrow(refusal)

    // As a payment's webhook does.
    await stock(productId, 4)
    await completeCartWorkflow(container).run({ input: { id: loser.id } })
    await eventually(async () =>
      expect(await reserved()).toEqual([
        [locationId, 2],
        [locationId, 2],
      ]),
    )
  })
}
