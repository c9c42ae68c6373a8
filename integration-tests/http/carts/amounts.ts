import { totalRows } from "../../../src/helpers/total-rows"
import { openShop } from "./shop"

const rowsOf = (of) => Object.fromEntries(totalRows(of).rows.map(({ key, amount }) => [key, amount]))

export function amountsSuite(api, getContainer) {
  it("shows, charges and refunds one whole amount, and rounds an order again when it changes", async () => {
    const shop = await openShop(api, getContainer())
    const { admin, store } = shop
    const soap = await shop.product("Soap", { us: 12.5, ec: 12.5, de: 12.5, jp: 935, kw: 3.333 })
    const pin = await shop.product("Pin", { us: 1, de: 0.125 }, { download: true })
    await shop.promotion("SPRING")
    await shop.promotion("POST", { target_type: "shipping_methods", allocation: "across", value: 33 })
    await shop.promotion("POST5", { target_type: "shipping_methods", allocation: "across", value: 5 })
    const orderOf = async ({ id }) => (await admin(`/orders/${id}?fields=%2Bcurrency_code,%2Bdiscount_tax_total`)).order

    async function pay(cart, total) {
      expect(cart.total).toBe(total)
      const collection = await shop.startPayment(cart)
      expect([collection.amount, collection.payment_sessions[0].amount]).toEqual([total, total])
      // A change that leaves the total alone must leave the payment alone too.
      await store(`/carts/${cart.id}`, { email: "other@example.com" })
      const placed = await shop.complete(cart)
      const [payment] = (await orderOf(placed)).payment_collections[0].payments
      await admin(`/payments/${payment.id}/capture`, {})
      const order = await orderOf(placed)
      expect([placed.total, order.total, payment.amount]).toEqual([total, total, total])
      expect(order.summary).toMatchObject({ current_order_total: total, paid_total: total, pending_difference: 0 })
      expect(rowsOf(order)).toEqual(rowsOf(cart))
      return { order, payment }
    }

    const plain = await shop.cart("ec", { [soap]: 1 }, { promo_codes: ["SPRING"] })
    expect(plain).toMatchObject({ item_subtotal: 12.5, discount_total: 1.88, total: 10.62 })
    await pay(await shop.ship(plain), 28.62)

    const bought = {}
    for (const [country, rows, total] of [
      ["us", { subtotal: 37.5, discount: -11.57, shipping: 18, tax: 3.18 }, 47.11],
      ["de", { subtotal: 37.5, discount: -7.24, shipping: 4.9 }, 35.16],
      ["jp", { subtotal: 2805, discount: -604, shipping: 555, tax: 276 }, 3032],
      ["kw", { subtotal: 9.999, discount: -1.914, shipping: 1.255, tax: 0.467 }, 9.807],
    ] as const) {
      const { id } = await shop.ship(await shop.cart(country, { [soap]: 3 }))
      const { cart } = await store(`/carts/${id}/promotions`, { promo_codes: ["SPRING", "POST"] })
      expect(rowsOf(cart)).toEqual(rows)
      bought[country] = await pay(cart, total)
    }
    await admin(`/payments/${bought.jp.payment.id}/refund`, { amount: 3032 })
    expect((await orderOf(bought.jp.order)).summary).toMatchObject({ refunded_total: 3032, pending_difference: 0 })

    // A price with more decimals than its currency, and two discounts on one shipping method.
    const fine = await shop.ship(await shop.cart("de", { [pin]: 3, [soap]: 1 }))
    const twice = await store(`/carts/${fine.id}/promotions`, { promo_codes: ["POST", "POST5"] })
    expect(twice.notices).toEqual(["The code “POST5” does not apply to this cart. Check its conditions."])
    await pay(twice.cart, 16.15)

    // Adding an item again makes Medusa rewrite its tax lines.
    const again = ({ id }) => store(`/carts/${id}/line-items`, { variant_id: soap, quantity: 2 })
    expect((await again(await shop.cart("us", { [soap]: 1 }))).cart).toMatchObject({ tax_total: 2.72, total: 40.22 })
    const [{ id: parent_id }] = (await admin("/tax-regions?country_code=us")).tax_regions
    const default_tax_rate = { name: "State", code: "STATE", rate: 1, is_combinable: true }
    await admin("/tax-regions", { country_code: "us", province_code: "us-ny", parent_id, default_tax_rate })
    const twoTaxes = await shop.cart(
      "us",
      { [soap]: 1 },
      { shipping_address: { country_code: "us", province: "us-ny" } },
    )
    await again(twoTaxes)
    await shop.review(twoTaxes)
    expect((await store(`/carts/${twoTaxes.id}`)).cart).toMatchObject({ tax_total: 3.09, total: 40.59 })

    // The tax on one pin is rounded down to 7%, which must not hold for a hundred.
    const { order } = await pay(await shop.cart("us", { [pin]: 1 }), 1.07)
    await admin("/order-edits", { order_id: order.id })
    await admin(`/order-edits/${order.id}/items/item/${order.items[0].id}`, { quantity: 101 })
    await admin(`/order-edits/${order.id}/request`, {})
    await admin(`/order-edits/${order.id}/confirm`, {})
    const edited = await orderOf(order)
    expect([edited.total, edited.summary.pending_difference]).toEqual([108.32, 107.25])
    expect(edited.payment_collections.map(({ amount }) => amount).sort()).toEqual([1.07, 107.25])

    // One of three comes back.
    const { order: sold, payment } = bought.us
    const all = [{ id: sold.items[0].id, quantity: 3 }]
    const one = { items: [{ id: sold.items[0].id, quantity: 1 }] }
    await admin(`/orders/${sold.id}/fulfillments`, { items: all, location_id: shop.location.id })
    const { return: back } = await admin("/returns", { order_id: sold.id, location_id: shop.location.id })
    for (const [step, body] of Object.entries({
      "request-items": one,
      request: {},
      receive: {},
      "receive-items": one,
      "receive/confirm": {},
    }))
      await admin(`/returns/${back.id}/${step}`, body)
    const returned = await orderOf(sold)
    expect([returned.total, returned.summary.pending_difference]).toEqual([35.72, -11.39])
    await admin(`/payments/${payment.id}/refund`, { amount: 11.39 })
    expect((await orderOf(sold)).summary).toMatchObject({ refunded_total: 11.39, pending_difference: 0 })
  })
}
