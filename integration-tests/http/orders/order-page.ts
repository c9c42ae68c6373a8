import { Modules } from "@medusajs/framework/utils"
import { until } from "../../support/eventually"
import { allTasks } from "../../support/tasks"
import { openShop } from "./shop"

export function orderPageSuite(api, getContainer, servers) {
  it("follows orders through payment, parcels, pickup, refunds and cancellation, and finds them by mail", async () => {
    const shop = await openShop(api, getContainer())
    const { admin, store, status } = shop
    const order = await shop.order([2, 1], { email: "Buyer@example.com" })
    const [two, one] = order.lines
    expect(await status(order.id)).toMatchObject({
      number: String(order.display_id),
      payment: { state: "unpaid", outstanding: order.total },
      payment_instructions: { name: "Manual payment", reference: String(order.display_id) },
      ...{ delivery: "preparing", pickup: null, parcels: [], returnable: [] },
    })

    await admin(`${order.payment}/capture`, {})
    await admin(`${await shop.pack(order, [{ id: one, quantity: 1 }])}/cancel`, {})
    const first = await shop.ship(order, [{ id: two, quantity: 2 }])
    expect(await status(order.id)).toMatchObject({
      payment: { state: "paid", paid: order.total, outstanding: 0 },
      payment_instructions: null,
      delivery: "partly_shipped",
      parcels: [
        {
          state: "shipped",
          items: [{ title: "Stoneware Mug", quantity: 2 }],
          tracking: [{ number: "TRACK-1", url: "https://example.com/TRACK-1" }],
        },
      ],
    })

    for (const path of [first, await shop.ship(order, [{ id: one, quantity: 1 }], "TRACK-2")])
      await admin(`${path}/mark-as-delivered`, {})
    await admin(`${order.payment}/refund`, { amount: 5.5, note: "For the staff alone" })
    const refunded = await status(order.id)
    expect(refunded).toMatchObject({
      ...{ delivery: "delivered", refunds: [{ amount: 5.5 }] },
      payment: { state: "partly_refunded", refunded: 5.5, outstanding: 0 },
    })
    expect(JSON.stringify(refunded)).not.toContain("staff")

    await shop.addPickup(order.option_id)
    const pickup = await shop.order([1], { delivery: /Counter/ })
    const packed = await shop.pack(pickup, [{ id: pickup.lines[0], quantity: 1 }])
    expect(await status(pickup.id)).toMatchObject({
      ...{ delivery: "ready_for_pickup", returnable: [] },
      pickup: { name: "Werkstatt Süd", address: { city: "München" } },
    })
    await admin(`${packed}/mark-as-delivered`, {})
    expect(await status(pickup.id)).toMatchObject({ delivery: "picked_up", returnable: [{ quantity: 1 }] })

    const dropped = await shop.order([1], { email: "other@example.com" })
    await admin(`${dropped.payment}/capture`, {})
    await admin(`/orders/${dropped.id}/cancel`, {})
    expect(await status(dropped.id)).toMatchObject({
      ...{ delivery: "canceled", canceled_at: expect.any(String), refunds: [{ amount: dropped.total }] },
      payment: { state: "refunded", outstanding: 0 },
    })

    const bare = { email: "reader@example.com", currency_code: "jpy" }
    const items = [{ title: "案内", quantity: 1, unit_price: 0, requires_shipping: false }]
    const orders = getContainer().resolve(Modules.ORDER)
    const download = await orders.createOrders({ ...bare, items })
    const draft = await orders.createOrders({ ...bare, items, is_draft_order: true, status: "draft" })
    await orders.updateOrders(download.id, { custom_display_id: "JP-7" })
    expect(await status(download.id)).toMatchObject({ number: "JP-7", delivery: "none", payment: { state: "free" } })
    await expect(status(draft.id)).rejects.toThrow(/^404/)

    const asked = [
      [dropped.display_id, "buyer@example.com"],
      [order.display_id, "other@example.com"],
      [draft.display_id, bare.email],
      ["99999999999999999999", "buyer@example.com"],
      [` # ${order.display_id}`, " BUYER@example.com"],
      ["jp-7", bare.email],
    ]
    for (const [number, email] of asked) expect(await store("/order-lookup", { number, email })).toEqual({})
    await expect(store("/order-lookup", { number: "#", email: bare.email })).rejects.toThrow(/^400.*order number/)
    await servers.smtp.mailTo(bare.email, /link to order #JP-7/)
    await until(
      async () =>
        !(await allTasks(getContainer())).some(({ kind }) => /lookup|mail/.test(kind) && !/alert|digest/.test(kind)),
    )
    const links = servers.smtp.received.filter(({ subject }) => /link to order/.test(subject))
    expect(links.map(({ to, links }) => [to.toLowerCase(), links[0]]).sort()).toEqual([
      ["buyer@example.com", `http://localhost:8000/order/${order.id}`],
      [bare.email, `http://localhost:8000/order/${download.id}`],
    ])
  })
}
