import { ContainerRegistrationKeys } from "@medusajs/framework/utils"
import { adminOrder, available, buy, problemOf, salesOrdersOf, sendNow, stateBecomes, widgetOf } from "./buying"
import { eventually } from "../../support/eventually"
import { type Shop } from "./shop"

export function paymentsSuite(shop: Shop) {
  const paymentOf = async (order) => (await adminOrder(shop, order)).payment_collections[0].payments[0]
  const capture = async (order, body = {}) => shop.admin(`/payments/${(await paymentOf(order)).id}/capture`, body)
  const entriesOf = ({ customer }) => shop.desk.find("Payment Entry", { party: customer })

  it("books each capture once, as an advance or against the invoice", async () => {
    const { order, salesOrder } = await buy(shop, { LAMP: 1 })
    await capture(order, { amount: 30 })
    await stateBecomes(shop, order, { payment_status: "partly_paid", paid: 30 })
    const invoice = await shop.desk.invoice(salesOrder.name, undefined, { allocate_advances_automatically: 1 })
    await capture(order, { amount: 93.9 })
    await stateBecomes(shop, order, { payment_status: "paid", paid: 123.9 })
    await sendNow(shop, order)

    expect(await entriesOf(salesOrder)).toMatchObject([
      { docstatus: 1, paid_amount: 30 },
      { docstatus: 1, paid_amount: 93.9 },
    ])
    expect(await shop.desk.get("Sales Invoice", invoice.name)).toMatchObject({ status: "Paid" })
  })

  it("settles a manual payment when ERPNext has all of it, without an echo", async () => {
    const { order, salesOrder } = await buy(shop, { MUG: 3 })
    const [first, second] = [
      await shop.desk.invoice(salesOrder.name, { MUG: 1 }),
      await shop.desk.invoice(salesOrder.name),
    ]
    await shop.desk.pay(second)
    await stateBecomes(shop, order, { payment_status: "partly_paid", outstanding: first.grand_total })
    expect((await adminOrder(shop, order)).payment_status).toBe("authorized")

    const entry = await shop.desk.pay(first)
    await stateBecomes(shop, order, { payment_status: "paid" })
    await sendNow(shop, order)
    expect((await adminOrder(shop, order)).payment_status).toBe("captured")
    expect(await entriesOf(salesOrder)).toHaveLength(2)

    await shop.desk.cancel("Payment Entry", entry.name)
    expect((await problemOf(shop, order)).message).toMatch(/marked paid, but .* is open again/)
    await sendNow(shop, order)
    expect(await entriesOf(salesOrder)).toHaveLength(2)
  })

  it("never captures a card, and says so when a card is captured for an order that is paid", async () => {
    const { order, salesOrder } = await buy(shop)
    const database = shop.container.resolve(ContainerRegistrationKeys.PG_CONNECTION)
    const { id } = await paymentOf(order)
    await database("payment").where({ id }).update({ provider_id: "pp_card" })
    expect((await shop.store(`/orders/${order.id}/progress`)).progress).toMatchObject({
      payment_status: "authorized",
      outstanding: 0,
    })
    await shop.desk.pay(salesOrder)
    await stateBecomes(shop, order, { payment_status: "paid" })
    expect(await widgetOf(shop, order)).toMatchObject({ problems: [] })
    expect((await paymentOf(order)).captures).toEqual([])

    await database("capture").insert({
      id: "capt_card",
      payment_id: id,
      amount: 5,
      raw_amount: { value: "5", precision: 20 },
    })
    expect((await sendNow(shop, order)).problems).toMatchObject([
      { message: expect.stringContaining("€5.00 was captured, but only €0.00 is open") },
    ])
  })

  it("cancels the Sales Order, frees the stock on both sides and lists the refund", async () => {
    const { order, salesOrder } = await buy(shop, { MUG: 2 })
    const { erpnext: before } = await available(shop, "MUG")
    await capture(order)
    await stateBecomes(shop, order, { payment_status: "paid" })
    await shop.admin(`/orders/${order.id}/cancel`, {})
    await stateBecomes(shop, order, { status: "Cancelled" })

    expect(await available(shop, "MUG")).toEqual({ erpnext: before + 2, medusa: before + 2 })
    expect(await problemOf(shop, order)).toMatchObject({
      message: expect.stringContaining("was refunded in Medusa"),
      retryable: false,
    })
    expect(await entriesOf(salesOrder)).toHaveLength(1)
  })

  it("lists a cancellation that ERPNext refuses, with the next step", async () => {
    const { order, salesOrder } = await buy(shop)
    const invoice = await shop.desk.invoice(salesOrder.name)
    await shop.admin(`/orders/${order.id}/cancel`, {})
    expect(await problemOf(shop, order)).toMatchObject({
      message: expect.stringContaining(invoice.name),
      advice: expect.stringContaining("linked documents"),
    })

    await shop.desk.cancel("Sales Invoice", invoice.name)
    expect((await sendNow(shop, order)).problems).toEqual([])
    expect(await salesOrdersOf(shop, order)).toMatchObject([{ docstatus: 2 }])
  })

  it("lists an order edit once, and not again after it is dismissed", async () => {
    const { order } = await buy(shop)
    await shop.admin("/order-edits", { order_id: order.id })
    await shop.admin(`/order-edits/${order.id}/items/item/${order.items[0].id}`, { quantity: 2 })
    await shop.admin(`/order-edits/${order.id}/request`, {})
    await shop.admin(`/order-edits/${order.id}/confirm`, {})
    const { id, advice } = await problemOf(shop, order)
    expect(advice).toContain("amend the Sales Order")
    await eventually(async () =>
      expect((await shop.admin("/erpnext/failures")).failures).toMatchObject([
        { id, admin_path: `/orders/${order.id}` },
      ]),
    )

    await shop.api.delete(`/admin/erpnext/failures/${id}`, { headers: shop.adminHeaders })
    expect((await sendNow(shop, order)).problems).toEqual([])
  })
}
