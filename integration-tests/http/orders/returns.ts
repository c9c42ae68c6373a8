import { client } from "../../support/clients"
import { createPublishableKey } from "../../support/publishable-key"
import { openShop } from "./shop"

export function returnsSuite(api, getContainer) {
  it("lets a shopper only ask, at either route, and the merchant receive", async () => {
    const shop = await openShop(api, getContainer())
    const { admin, status } = shop
    const { headers } = await createPublishableKey(getContainer())
    const store = client(`${api.defaults.baseURL}/store`, { ...headers, "x-forwarded-for": "192.0.2.1" })
    const order = await shop.order([4, 1])
    const [id, packedOnly] = order.lines
    await admin(`${order.payment}/capture`, {})
    await shop.ship(order, [{ id, quantity: 4 }])
    await shop.pack(order, [{ id: packedOnly, quantity: 1 }])
    const reason_id = (await admin("/return-reasons", { value: "broken", label: "Beschädigt" })).return_reason.id
    const stock = async () => {
      const { inventory_items } = await admin(
        `/inventory-items?sku=${order.items.find((line) => line.id === id).variant_sku}`,
      )
      return inventory_items[0].stocked_quantity
    }
    const stocked = await stock()
    const ask = (items, note?: string) => store(`/order-status/${order.id}/returns`, { items, note })

    await expect(ask([{ id: packedOnly, quantity: 1 }])).rejects.toThrow(/^400.*has not been shipped/)
    await expect(ask([{ id, quantity: 5 }])).rejects.toThrow(/^400.*at most 4 of “Stoneware Mug”/)
    await expect(ask([{ id, quantity: 1, reason_id: "gone" }])).rejects.toThrow(/^400.*reason/)
    const three = [{ id, quantity: 3, reason_id }]
    const twice = await Promise.allSettled([ask(three, "<b>Sprung</b>\0"), ask(three, "<b>Sprung</b>\0")])
    expect(twice.map((each) => each.status).sort()).toEqual(["fulfilled", "rejected"])

    const asked = await status(order.id)
    expect(asked).toMatchObject({
      returns: [{ state: "requested", items: [{ quantity: 3, reason: "Beschädigt" }] }],
      ...{ returnable: [{ id, quantity: 1 }], payment: { state: "paid" } },
    })
    expect((await admin(`/returns?order_id=${order.id}&status=requested&fields=*items`)).returns).toMatchObject([
      { items: [{ note: "<b>Sprung</b>", reason_id }] },
    ])
    expect(await stock()).toBe(stocked)

    // Medusa's admin offers the refund as soon as the return is asked for.
    await admin(`${order.payment}/refund`, { amount: 24 })
    expect(await status(order.id)).toMatchObject({
      payment: { state: "partly_refunded", outstanding: 0 },
      payment_instructions: null,
    })
    await shop.receive(asked.returns[0])
    expect(await stock()).toBe(stocked + 3)
    expect(await status(order.id)).toMatchObject({ returns: [{ state: "received" }], payment: { state: "refund_due" } })
    await admin(`${order.payment}/refund`, { amount: 48 })
    expect((await status(order.id)).payment).toMatchObject({ state: "partly_refunded", refunded: 72, outstanding: 0 })

    await admin(`/returns/${(await ask([{ id, quantity: 1 }])).order_status.returns[1].id}/cancel`, {})
    expect(await status(order.id)).toMatchObject({
      returns: [{ state: "received" }, { state: "canceled" }],
      returnable: [{ id, quantity: 1 }],
    })

    const rules = (inStore: string) => [
      { attribute: "is_return", operator: "eq", value: "true" },
      { attribute: "enabled_in_store", operator: "eq", value: inStore },
    ]
    const offered = await shop.addOption(order.option_id, { name: "Send back", rules: rules("true") })
    const notOffered = [
      order.option_id,
      await shop.addOption(order.option_id, { name: "Staff only", rules: rules("false") }),
      await shop.addOption(order.option_id, {
        name: "Dollars",
        rules: rules("true"),
        prices: [{ currency_code: "usd", amount: 1 }],
      }),
    ]
    const second = await shop.order([2])
    const one = { id: second.lines[0], quantity: 1 }
    const viaMedusa = (values, path = "/returns") =>
      store(path, { order_id: second.id, items: [one], return_shipping: { option_id: offered }, ...values })
    await expect(viaMedusa({})).rejects.toThrow(/^400.*has not been shipped/)
    await shop.ship(second, [{ ...one, quantity: 2 }])
    for (const option_id of notOffered)
      await expect(viaMedusa({ return_shipping: { option_id } })).rejects.toThrow(/^400.*no return option/)
    for (const items of [[], [one, one], [{ ...one, quantity: 1.5 }]])
      await expect(viaMedusa({ items })).rejects.toThrow(/^400/)

    const decided = { receive_now: true, location_id: "sloc_other", return_shipping: { option_id: offered, price: 0 } }
    const answer = await viaMedusa({ ...decided, note: "Too large" }, "/RETURNS/")
    const [location] = (await admin("/stock-locations")).stock_locations
    expect((await admin(`/returns/${answer.return.id}?fields=status,location_id,*items`)).return).toMatchObject({
      ...{ status: "requested", location_id: location.id },
      items: [{ received_quantity: 0, note: "Too large" }],
    })
    const { shipping_methods } = (await admin(`/orders/${second.id}`)).order
    expect(shipping_methods.find(({ name }) => name === "Send back").amount).toBe(5)

    const { id: north } = (await admin("/stock-locations", { name: "North" })).stock_location
    const split = await shop.order([1, 1])
    const both = split.lines.map((id) => ({ id, quantity: 1 }))
    const [reservation] = (await admin(`/reservations?line_item_id=${both[1].id}`)).reservations
    await admin(`/inventory-items/${reservation.inventory_item_id}/location-levels`, {
      location_id: north,
      stocked_quantity: 1,
    })
    await admin(`/reservations/${reservation.id}`, { location_id: north, quantity: 1 })
    await shop.ship(split, [both[0]])
    await admin(`${await shop.pack(split, [both[1]], north)}/mark-as-delivered`, {})
    await store(`/order-status/${split.id}/returns`, { items: both })
    const { returns } = await admin(`/returns?order_id=${split.id}&fields=location_id`)
    expect(returns.map(({ location_id }) => location_id).sort()).toEqual([location.id, north].sort())

    const dropped = await shop.order([1])
    await admin(`/orders/${dropped.id}/cancel`, {})
    const items = [{ id: dropped.lines[0], quantity: 1 }]
    await expect(viaMedusa({ order_id: dropped.id, items })).rejects.toThrow(/^400.*is cancelled/)
  })
}
