import { DateTime } from "luxon"
import { TASKS } from "../../../../src/erpnext/tasks"
import { queueOf } from "../../../../src/queue/queue"
import { eventually } from "../../../support/eventually"
import { outboxMails } from "../../../support/outbox"
import { arrived, checkOut, salesOrdersOf, sendNow, silentOrder, widgetOf } from "../../erpnext-orders/buying"
import { mailOrdersFrom, type Shop, unique } from "../../erpnext-orders/shop"
import { COMPANY, merchantOf, STORES } from "../merchant"
import { backdate, capture, compareAll, daysAgo, ship } from "./steps"

const dayOf = (days: number) => DateTime.fromJSDate(daysAgo(days), { zone: "Europe/Berlin" }).toISODate()

export function olderOrdersSuite(shop: Shop) {
  const merchant = merchantOf(shop)
  const start = async (dry_run: boolean) =>
    (await shop.admin("/erpnext/order-runs", { from: dayOf(40), to: dayOf(2), time_zone: "Europe/Berlin", dry_run }))
      .order_run
  const ended = (status = "succeeded") =>
    eventually(async () => {
      const [run] = (await shop.admin("/erpnext/order-runs")).order_runs
      expect(run.status).toBe(status)
      return run
    }, 200)

  it("rehearses older orders, and sends those that can go, without mail and without holding up a new one", async () => {
    const code = await merchant.list("OLD", { stock: { [STORES]: 10 } })
    await shop.quiet()
    const connectedAt = await shop.connector.getConnectedAt()
    await shop.connector.setValue("connected_at", daysAgo(-1))
    const sold = []
    for (const units of [3, 1, 1]) {
      const order = await checkOut(shop, { [code]: units })
      await capture(shop, order)
      if (sold.length !== 1) await ship(shop, order)
      sold.push(order)
    }
    const [shipped, inClosedPeriod, beforeStock] = sold
    const line = { title: "Old", variant_sku: code, quantity: 2, unit_price: 10 }
    const open = await silentOrder(shop, { items: [line] })
    const unknown = await silentOrder(shop, { items: [{ ...line, variant_sku: "GONE" }] })
    const [cancelled, present] = [await silentOrder(shop, { status: "canceled" }), await silentOrder(shop)]
    await shop.quiet()
    await shop.connector.setValue("connected_at", connectedAt)
    for (const { id } of [...sold, open, unknown, cancelled, present])
      await backdate(shop, "order", { id }, { created_at: daysAgo(35) })
    await sendNow(shop, present)
    const [{ id: payment_id }] = (await shop.admin(`/orders/${inClosedPeriod.id}`)).order.payment_collections[0]
      .payments
    await backdate(shop, "capture", { payment_id }, { created_at: daysAgo(30) })
    await backdate(shop, "order_change", { order_id: beforeStock.id }, { confirmed_at: daysAgo(20) })
    const period = { period_name: unique("Closed"), company: COMPANY, start_date: dayOf(31), end_date: dayOf(29) }
    const closed = await shop.desk.insert("Accounting Period", {
      ...period,
      closed_documents: [{ document_type: "Payment Entry", closed: 1 }],
    })
    await mailOrdersFrom(shop, daysAgo(100))
    await shop.quiet()

    const seen = shop.erpnext.requests.length
    await start(true)
    const { report, done, total } = await ended()
    expect(shop.erpnext.requests.slice(seen).filter(({ writes }) => writes)).toEqual([])
    expect({ ...report, done, total }).toMatchObject({
      ...{ done: 7, total: 7, counts: { sent: 2, failed: 3, present: 1, skipped: 1 } },
      documents: { sales_order: 2, invoice: 1, payment: 1, delivery: 1, return: 0, refund: 0 },
      stock: [{ item_code: code, free: 10, delivered: 3, reserved: 2 }],
      problems: [
        { message: `The Accounting Period ${closed.name} is closed.`, count: 1, orders: [{ id: inClosedPeriod.id }] },
        { message: expect.stringContaining(`stock of ${code} only since`), orders: [{ id: beforeStock.id }] },
        { message: "ERPNext has no item GONE.", orders: [{ id: unknown.id }] },
      ],
    })

    // While the first old order is being sent, a new one is placed and the merchant stops the run.
    let fresh, queued, refusal
    const before = async () => {
      queued = await queueOf(shop.container).store.list(TASKS.SEND_ORDER)
      fresh = await silentOrder(shop)
      await shop.container.resolve("event_bus").emit({ name: "order.placed", data: { id: fresh.id } })
      refusal = await start(true).catch(String)
      await shop.admin(`/erpnext/order-runs/${(await start(false)).id}/stop`, {})
    }
    shop.erpnext.faults.push({ when: ({ writes, doctype }) => writes && doctype === "Sales Order", before })
    await start(false)
    await ended("stopped")
    await shop.quiet()
    await arrived(shop, fresh)
    expect([queued, refusal]).toEqual([[{ key: shipped.id }], expect.stringContaining("400 Older orders are being")])
    expect([(await ended("stopped")).done, await salesOrdersOf(shop, open)]).toEqual([1, []])

    await start(false)
    expect((await ended()).report).toMatchObject({
      counts: { sent: 1, failed: 3, present: 2, skipped: 1 },
      problems: report.problems,
    })
    await shop.quiet()
    expect((await widgetOf(shop, shipped)).documents.map(({ doctype }) => doctype).sort()).toEqual([
      "Delivery Note",
      "Payment Entry",
      "Sales Invoice",
      "Sales Order",
    ])
    expect(await shop.desk.find("Bin", { item_code: code })).toMatchObject([{ actual_qty: 7, reserved_qty: 2 }])
    expect([await merchant.failures(), await outboxMails(process.env.DATA_DIR, shipped.email)]).toEqual([[], []])
    expect((await compareAll(shop)).counts).toEqual({ agrees: 4, differs: 0, sending: 0, skipped: 4 })

    // ERPNext does refuse what the dry run left out.
    expect((await sendNow(shop, inClosedPeriod)).problems[0].message).toContain(closed.name)
    await shop.desk.remove("Accounting Period", closed.name)
  })
}
