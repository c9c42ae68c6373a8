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

    // Discounts that include tax, on prices that do not, come out the same however often the cart is worked out.
    await shop.promotion("MOST", { value: 97 }, { is_tax_inclusive: true })
    await shop.promotion("TEN", { type: "fixed", value: 10, currency_code: "usd" }, { is_tax_inclusive: true })
    for (const [code, total] of Object.entries({ MOST: 0.4, TEN: 3.41 })) {
      const cart = await shop.cart("us", { [soap]: 1 }, { promo_codes: [code] })
      expect([cart.total, (await store(`/carts/${cart.id}`, {})).cart.total]).toEqual([total, total])
    }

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
    const brush = await shop.product("Brush", { us: 12.5 }, { stock: 1 })
    await admin(`/order-edits/${order.id}/items`, { items: [{ variant_id: brush, quantity: 1 }] })
    await admin(`/order-edits/${order.id}/request`, {})
    const [{ id: inventory_item_id }] = (await admin("/inventory-items")).inventory_items
    const { reservation } = await admin("/reservations", {
      inventory_item_id,
      location_id: shop.location.id,
      quantity: 1,
    })
    await expect(admin(`/order-edits/${order.id}/confirm`, {})).rejects.toThrow("Not enough stock")
    expect((await orderOf(order)).total).toBe(1.07)
    await admin(`/reservations/${reservation.id}`, undefined, "DELETE")
    await admin(`/order-edits/${order.id}/confirm`, {})
    const edited = await orderOf(order)
    expect([edited.total, edited.summary.pending_difference]).toEqual([121.73, 120.66])
    expect(edited.payment_collections.map(({ amount }) => amount).sort()).toEqual([1.07, 120.66])

    // One of three comes back, and is refunded before it arrives, with the amount that the dashboard sends.
    const oneOfThree = async ({ id, items: [item] }) => {
      await admin(`/orders/${id}/fulfillments`, {
        items: [{ id: item.id, quantity: 3 }],
        location_id: shop.location.id,
      })
      return { items: [{ id: item.id, quantity: 1 }] }
    }
    const { order: sold, payment } = bought.us
    const one = await oneOfThree(sold)
    const { return: back } = await admin("/returns", { order_id: sold.id, location_id: shop.location.id })
    await admin(`/returns/${back.id}/request-items`, one)
    await admin(`/returns/${back.id}/request`, {})
    await admin(`/payments/${payment.id}/refund`, { amount: -(await orderOf(sold)).summary.pending_difference })
    await admin(`/returns/${back.id}/receive`, {})
    await admin(`/returns/${back.id}/receive-items`, one)
    await admin(`/returns/${back.id}/receive/confirm`, {})
    expect(await orderOf(sold)).toMatchObject({
      total: 35.72,
      summary: { refunded_total: 11.39, pending_difference: 0 },
    })

    // One of three, worth KWD 2.9746…, is exchanged for one at the full price, KWD 3.500 with tax.
    const inbound = await oneOfThree(bought.kw.order)
    const { exchange } = await admin("/exchanges", { order_id: bought.kw.order.id })
    await admin(`/exchanges/${exchange.id}/inbound/items`, inbound)
    await admin(`/exchanges/${exchange.id}/outbound/items`, { items: [{ variant_id: soap, quantity: 1 }] })
    await admin(`/exchanges/${exchange.id}/request`, {})
    const { payment_collections } = await orderOf(bought.kw.order)
    expect(payment_collections.map(({ amount }) => amount).sort()).toEqual([0.525, 9.807])
  })
}
