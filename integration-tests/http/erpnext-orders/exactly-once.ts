import { Modules } from "@medusajs/framework/utils"
import { insertOnce } from "../../../src/erpnext/orders/once"
import { sweepOrders } from "../../../src/erpnext/orders/sweep-orders"
import { clientOf } from "../../../src/erpnext/resolve"
import { TASKS } from "../../../src/erpnext/tasks"
import { queueOf } from "../../../src/queue/queue"
import { allTasks } from "../../support/tasks"
import { ADDRESS, arrived, authorise, buy, salesOrdersOf, sendNow, silentOrder } from "./buying"
import { type Shop, unique } from "./shop"

const sweep = (shop: Shop) => sweepOrders(shop.container, new Date(Date.now() + 1)).then(shop.quiet)

export function exactlyOnceSuite(shop: Shop) {
  async function paidOrder() {
    const order = await silentOrder(shop, { shipping_address: { ...ADDRESS, last_name: unique("Buyer") } })
    const payment = await authorise(shop, { id: order.id, total: 76.26 })
    await shop.container.resolve(Modules.PAYMENT).capturePayment({ payment_id: payment.id })
    return order
  }

  it("makes one of everything when the connection drops at any step, before or after it took effect", async () => {
    const { faults, requests, site } = shop.erpnext
    await sendNow(shop, await paidOrder())
    await shop.quiet()
    site.webhooks.lost = true
    // The stock refresh and the reading of the state come after the export's last write.
    const start = requests.length
    await sendNow(shop, await paidOrder())
    const all = requests.slice(start)
    const calls = all.slice(0, all.findLastIndex(({ writes }) => writes) + 1)
    expect(calls.filter(({ writes }) => writes).map(({ doctype }) => doctype)).toEqual([
      ...["Customer", "Address", "Sales Order", "Sales Order", "Payment Entry", "Payment Entry"],
    ])

    // The reads between two writes all leave the same behind, so the first stands for them.
    const drops = calls.flatMap(({ writes }, skip) =>
      (writes ? ["before", "after"] : !skip || calls[skip - 1].writes ? ["before"] : []).map((drop) => ({
        skip,
        drop,
      })),
    )
    for (const { skip, drop } of drops) {
      await shop.quiet()
      const order = await paidOrder()
      // The line stays down, so that the client's own repeats do not hide the fault.
      faults.push({ skip, drop: drop as "before" | "after" }, { skip, times: Infinity, drop: "before" })
      expect({ skip, drop, failed: (await sendNow(shop, order)).problems.length }).toEqual({ skip, drop, failed: 1 })
      faults.length = 0
      const { documents } = await sendNow(shop, order)

      const { customer } = await arrived(shop, order)
      const linked = [["Dynamic Link", "link_name", "=", customer]]
      const counts = [
        await shop.desk.find("Customer", { email_id: order.email }),
        await shop.desk.find("Contact", linked),
        await shop.desk.find("Address", linked),
        await shop.desk.find("Payment Entry", { party: customer }),
      ].map(({ length }) => length)
      expect({ skip, drop, counts, documents }).toMatchObject({
        counts: [1, 1, 1, 1],
        documents: [{ docstatus: 1 }, { docstatus: 1 }],
      })
    }
    site.webhooks.lost = false
  }, 900_000)

  it("has a task for the retry that the failed list names, until the entry is dismissed", async () => {
    const order = await silentOrder(shop)
    const retries = async () => (await allTasks(shop.container)).filter(({ key }) => key === order.id)
    shop.erpnext.faults.push({ status: 503, times: Infinity })
    const [{ id }] = (await sendNow(shop, order)).problems
    const { retry_at } = await shop.connector.retrieveErpnextFailure(id)
    expect(await retries()).toMatchObject([{ kind: TASKS.SEND_ORDER, start_after: retry_at, is_due: false }])

    await shop.api.delete(`/admin/erpnext/failures/${id}`, { headers: shop.adminHeaders })
    expect(await retries()).toEqual([])
  })

  it("makes one order of repeated events and simultaneous requests", async () => {
    const order = await silentOrder(shop)
    const event = { name: "order.placed", data: { id: order.id } }
    await Promise.all([
      shop.container.resolve(Modules.EVENT_BUS).emit([event, event]),
      sendNow(shop, order),
      sendNow(shop, order),
    ])
    await arrived(shop, order)
  })

  it("makes one order when workers share no lock, even if one comes after the other has finished", async () => {
    const { order, salesOrder } = await buy(shop)
    const client = await clientOf(shop.container)
    const doc = {
      customer: salesOrder.customer,
      delivery_date: salesOrder.delivery_date,
      items: [{ item_code: "MUG", qty: 1 }],
    }
    const insert = (id: string) => insertOnce(client, { doctype: "Sales Order", field: "medusa_order_id", id }, doc)
    const racing = { id: unique("order") }
    await Promise.all([insert(racing.id), insert(racing.id), insert(racing.id)])
    expect(await salesOrdersOf(shop, racing)).toHaveLength(1)

    await insert(order.id)
    expect(await salesOrdersOf(shop, order)).toMatchObject([{ name: salesOrder.name }])
  })

  it("sweeps up an order, a capture and a cancellation whose events were lost, and a task that nothing announced", async () => {
    const [lost, crashed] = [await paidOrder(), await silentOrder(shop, { metadata: { sample: true } })]
    await queueOf(shop.container).store.add(TASKS.SEND_ORDER, [{ key: crashed.id }])
    const { payment } = await buy(shop)
    await sweep(shop)
    await Promise.all([arrived(shop, lost), arrived(shop, crashed)])

    await shop.container.resolve(Modules.PAYMENT).capturePayment({ payment_id: payment.id })
    await shop.container.resolve(Modules.ORDER).cancel(crashed.id)
    await sweep(shop)
    expect(await shop.desk.find("Payment Entry", { reference_no: payment.id })).toMatchObject([{ docstatus: 1 }])
    expect(await salesOrdersOf(shop, crashed)).toMatchObject([{ docstatus: 2 }])
  })
}
