import { createHmac } from "node:crypto"
import { pollHints } from "../../../src/erpnext/runs/poll-hints"
import { eventually } from "../../support/eventually"
import { outboxMails } from "../../support/outbox"
import { adminOrder, available, buy, problemOf, salesOrdersOf, sendNow, stateBecomes, widgetOf } from "./buying"
import { mailOrdersFrom, type Shop } from "./shop"

export function postSigned(shop: Shop, path: string, body: object, secret = shop.erpnext.env.ERPNEXT_WEBHOOK_SECRET) {
  const signature = createHmac("sha256", secret).update(JSON.stringify(body)).digest("base64")
  const headers = { ...shop.key, "x-frappe-webhook-signature": signature }
  return shop.api.post(path, body, { headers, validateStatus: () => true })
}

export async function withoutWebhooks<Result>(shop: Shop, work: () => Promise<Result>) {
  await shop.quiet()
  shop.erpnext.site.webhooks.lost = true
  return work().finally(async () => {
    await shop.erpnext.site.webhooks.delivered()
    shop.erpnext.site.webhooks.lost = false
  })
}

export function stateSuite(shop: Shop) {
  const shipments = async (order) =>
    (await adminOrder(shop, order)).fulfillments
      .sort((a, b) => a.id.localeCompare(b.id))
      .map(({ shipped_at, labels, items }) => [
        Boolean(shipped_at),
        labels.map((label) => label.tracking_number),
        items.map((item) => item.quantity),
      ])

  it("ships each Delivery Note with its units and tracking number, and stock agrees after each step", async () => {
    const left = (await available(shop, "MUG")).erpnext - 3
    const { order, salesOrder } = await buy(shop, { MUG: 3 })
    expect(await available(shop, "MUG")).toEqual({ erpnext: left, medusa: left })

    await shop.desk.deliver(salesOrder.name, { MUG: 1 }, { lr_no: "TRACK-1" })
    await stateBecomes(shop, order, { delivery_status: "partly_delivered" })
    expect(await available(shop, "MUG")).toEqual({ erpnext: left, medusa: left })
    const rest = await shop.desk.deliver(salesOrder.name, undefined, { lr_no: "TRACK-2" })
    await shop.desk.invoice(salesOrder.name)
    await stateBecomes(shop, order, { status: "Completed", delivery_status: "delivered", payment_status: "unpaid" })

    expect(await available(shop, "MUG")).toEqual({ erpnext: left, medusa: left })
    expect(await shipments(order)).toEqual([
      [true, ["TRACK-1"], [1]],
      [true, ["TRACK-2"], [2]],
    ])
    expect((await adminOrder(shop, order)).fulfillment_status).toBe("shipped")
    expect((await shop.store(`/orders/${order.id}/progress`)).progress).toEqual({
      ...{
        delivery_status: "delivered",
        payment_status: "unpaid",
        currency: "EUR",
        outstanding: salesOrder.grand_total,
      },
      shipments: ["TRACK-1", "TRACK-2"].map((tracking_number) => ({ carrier: null, tracking_number })),
    })

    await shop.desk.takeBack(rest.name)
    await shop.quiet()
    expect((await widgetOf(shop, order)).problems).toEqual([])
    expect(await shipments(order)).toHaveLength(2)
  })

  it("mails each parcel once, also one that was packed in Medusa and shipped by a Delivery Note", async () => {
    await mailOrdersFrom(shop, new Date())
    const { order, salesOrder } = await buy(shop, { MUG: 2 })
    const mailed = async () =>
      (await outboxMails(process.env.DATA_DIR, order.email)).flatMap((text) => text.match(/^Tracking\n.*/gm) ?? [])
    await shop.desk.deliver(salesOrder.name, { MUG: 1 }, { lr_no: "TRACK-1" })
    await eventually(async () => expect(await mailed()).toEqual(["Tracking\nTRACK-1"]))

    const [{ id: shipping_option_id }] = (await shop.admin("/shipping-options")).shipping_options
    await shop.admin(`/orders/${order.id}/fulfillments`, {
      items: [{ id: order.items[0].id, quantity: 1 }],
      shipping_option_id,
    })
    await shop.desk.deliver(salesOrder.name, undefined, { lr_no: "TRACK-2" })
    await stateBecomes(shop, order, { delivery_status: "delivered" })
    await eventually(async () => expect(await mailed()).toEqual(["Tracking\nTRACK-1", "Tracking\nTRACK-2"]))
  })

  it("gives a shipment to the Delivery Note that amends its own", async () => {
    const { order, salesOrder } = await buy(shop, { MUG: 2 })
    const note = await shop.desk.deliver(salesOrder.name, undefined, { lr_no: "WRONG" })
    await stateBecomes(shop, order, { delivery_status: "delivered" })
    await shop.desk.cancel("Delivery Note", note.name)
    expect((await problemOf(shop, order)).message).toContain(`${note.name} was cancelled`)

    await shop.desk.deliver(salesOrder.name, undefined, { lr_no: "RIGHT", amended_from: note.name })
    await stateBecomes(shop, order, { shipments: [{ tracking_number: "RIGHT" }] })
    expect(await shipments(order)).toEqual([[true, ["RIGHT"], [2]]])
    expect((await widgetOf(shop, order)).problems).toEqual([])
  })

  it("updates every order of a combined invoice, and follows a credit note and its repayment", async () => {
    const one = await buy(shop)
    const two = await buy(shop, { LAMP: 1 }, { email: one.order.email })
    const method = "erpnext.selling.doctype.sales_order.sales_order.make_sales_invoice"
    const [first, second] = await Promise.all(
      [one, two].map(({ salesOrder }) => shop.desk.call(method, { source_name: salesOrder.name })),
    )
    const items = [...first.items, ...second.items].map((row, index) => ({ ...row, idx: index + 1 }))
    const invoice = await shop.desk.submit("Sales Invoice", { ...first, items, payment_schedule: [] })
    await shop.desk.pay(invoice)
    for (const { order, salesOrder } of [one, two])
      await stateBecomes(shop, order, { payment_status: "paid", paid: salesOrder.grand_total })

    const creditNote = await shop.desk.creditNote(invoice.name)
    await stateBecomes(shop, two.order, { payment_status: "refund_due" })
    await shop.desk.pay(creditNote)
    await stateBecomes(shop, two.order, { payment_status: "credited", paid: 0 })
  })

  it("follows an amended order, and does not send a cancelled one again", async () => {
    const { order, salesOrder } = await buy(shop)
    const amended = await shop.desk.amend("Sales Order", salesOrder.name)
    await stateBecomes(shop, order, { docstatus: 1, documents: [{ name: amended.name }] })
    const again = await shop.desk.amend("Sales Order", amended.name, { medusa_order_id: null })
    await stateBecomes(shop, order, { docstatus: 1, documents: [{ name: again.name }] })

    await shop.desk.cancel("Sales Order", again.name)
    expect((await problemOf(shop, order)).message).toBe("The Sales Order was cancelled in ERPNext.")
    await sendNow(shop, order)
    expect(await salesOrdersOf(shop, order)).toMatchObject([{ docstatus: 2 }, { docstatus: 2 }])
  })

  it("reaches the same state through the poll when every webhook is lost", async () => {
    const { order, salesOrder } = await buy(shop)
    await shop.connector.setValue("connected_at", order.created_at)
    await withoutWebhooks(shop, async () => {
      await shop.desk.pay(await shop.desk.invoice(salesOrder.name))
      await shop.desk.deliver(salesOrder.name)
    })
    await pollHints(shop.container)
    await stateBecomes(shop, order, { delivery_status: "delivered", payment_status: "paid" })
    expect(await adminOrder(shop, order)).toMatchObject({ payment_status: "captured", fulfillment_status: "shipped" })
  })

  it("takes POST /store/order-update as a signed hint, and believes none of its body", async () => {
    const { order, salesOrder } = await buy(shop)
    await withoutWebhooks(shop, () => shop.desk.deliver(salesOrder.name))
    const [path, body] = [`/store/order-update?order_id=${order.id}`, { payment_status: "Paid", grand_total: 1 }]
    expect((await postSigned(shop, path, body, "another secret")).status).toBe(401)
    expect((await postSigned(shop, "/store/order-update?order_id=order_none", body)).status).toBe(404)
    expect((await postSigned(shop, "/store/order-update", body)).status).toBe(400)

    expect((await postSigned(shop, path, body)).data).toEqual({ message: "Order updated successfully" })
    await stateBecomes(shop, order, { delivery_status: "delivered", payment_status: "unpaid" })
  })
}
