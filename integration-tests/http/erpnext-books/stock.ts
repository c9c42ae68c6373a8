import { arrived, checkOut, problemOf, sendNow, stateBecomes } from "../erpnext-orders/buying"
import { readyQuote } from "../erpnext-orders/quoting"
import { type Shop, unique } from "../erpnext-orders/shop"
import { withoutWebhooks } from "../erpnext-orders/state"
import { merchantOf, STORES, WEB } from "./merchant"

const ALL = { website_warehouse: "All Warehouses - ET" }

export function stockSuite(shop: Shop) {
  const merchant = merchantOf(shop)
  const { list, offered } = merchant
  const rowsOf = ({ items }, code: string) =>
    items
      .filter(({ item_code }) => item_code === code)
      .map(({ warehouse, qty }) => [warehouse, qty])
      .sort()
  const fulfil = (order, quantity: number) =>
    shop.admin(`/orders/${order.id}/fulfillments`, { items: [{ id: order.items[0].id, quantity }] })

  it("reserves a variant in its template's warehouse, and has 2 of 5 left after an order of 3", async () => {
    const [, code] = await merchant.listTemplate([{ stock: { [WEB]: 5 } }], { website: { website_warehouse: WEB } })
    expect(await offered(code)).toEqual([5])
    const salesOrder = await arrived(shop, await checkOut(shop, { [code]: 3 }))
    expect([rowsOf(salesOrder, code), await offered(code)]).toEqual([[[WEB, 3]], [2]])

    // Where the first release put it.
    const items = salesOrder.items.map((row) => ({ ...row, name: undefined, docstatus: 0, warehouse: STORES }))
    await shop.desk.amend("Sales Order", salesOrder.name, { items })
    expect(await offered(code)).toEqual([2])
  })

  it("offers 3 of 10 when 7 are in an expired batch, and none once the good batch is disabled", async () => {
    const code = await list("CHEESE", { item: { has_batch_no: 1 } })
    const batch = async (qty: number, days?: number) => {
      const { name } = await shop.desk.insert("Batch", { batch_id: unique("LOT"), item: code })
      await shop.desk.receive(code, qty, STORES, { batch_no: name })
      return shop.desk.update("Batch", name, { expiry_date: days === undefined ? null : shop.erpnext.site.today(days) })
    }
    const [, lastDay] = [await batch(7, -1), await batch(2, 0), await batch(1)]
    expect(await offered(code)).toEqual([3])

    await withoutWebhooks(shop, () => shop.desk.update("Batch", lastDay.name, { disabled: 1 }))
    await shop.admin("/erpnext/runs", { kind: "changes" })
    expect(await offered(code)).toEqual([1])
    await shop.desk.deliver((await arrived(shop, await checkOut(shop, { [code]: 1 }))).name)
    expect(await offered(code)).toEqual([0])
  })

  it("offers the selling company's 5, and not another company's 100", async () => {
    const company = "Other Trading"
    await shop.desk.ensure("Company", company, {
      company_name: company,
      abbr: "OT",
      default_currency: "EUR",
      country: "Germany",
    })
    const code = await list("SHARED", { stock: { [STORES]: 5 } })
    await shop.desk.receive(code, 100, "Stores - OT", {}, { company })
    for (const warehouses of [[], [STORES, "Stores - OT"]]) {
      await shop.admin("/erpnext/settings", { warehouses })
      await shop.admin(`/erpnext/products/${(await merchant.seen(code)).product.id}/sync`, {})
      expect(await offered(code)).toEqual([5])
    }
    expect(await merchant.findings("warehouse")).toMatchObject([{ title: "Stores - OT" }])
  })

  it("divides an order of 10 between warehouses with 5 and 7, so that it can be delivered", async () => {
    await shop.admin("/erpnext/settings", { warehouses: [STORES, WEB] })
    const code = await list("SPLIT", { price: 3.33, stock: { [STORES]: 5, [WEB]: 7 } })
    expect(await offered(code)).toEqual([12])
    const order = await checkOut(shop, { [code]: 10 })
    const salesOrder = await arrived(shop, order)
    expect(await offered(code)).toEqual([2])

    await shop.desk.deliver(salesOrder.name)
    await stateBecomes(shop, order, { delivery_status: "delivered" })
    expect(await offered(code)).toEqual([2])
  })

  it("gives two orders that come at once units of their own", async () => {
    const code = await list("RACE", { stock: { [STORES]: 5, [WEB]: 7 }, website: ALL })
    await shop.quiet()
    const { promise, resolve } = Promise.withResolvers<void>()
    shop.erpnext.faults.push({ times: Infinity, when: ({ doctype }) => doctype === "Customer", before: () => promise })
    const orders = [await checkOut(shop, { [code]: 6 }), await checkOut(shop, { [code]: 6 })]
    resolve()
    for (const order of orders) await shop.desk.deliver((await arrived(shop, order)).name)
    expect(await offered(code)).toEqual([0])
  })

  it("divides an accepted quote's row between warehouses too", async () => {
    const code = await list("QUOTED", { stock: { [STORES]: 5, [WEB]: 7 }, website: ALL })
    await shop.quiet()
    const { order_id } = await (await readyQuote(shop, {}, { [code]: 10 })).answer("accept")
    const salesOrder = await arrived(shop, { id: order_id })
    expect(rowsOf(await shop.desk.deliver(salesOrder.name), code)).toEqual([
      [WEB, 7],
      [STORES, 3],
    ])
  })

  it("has 5 of 10 left when an order of 2 is edited to 5, until and after the merchant books that", async () => {
    const code = await list("EDITED", { stock: { [STORES]: 10 } })
    await shop.quiet()
    const order = await checkOut(shop, { [code]: 2 })
    const salesOrder = await arrived(shop, order)
    await merchant.edit(order, 5)
    const notice = await problemOf(shop, order)
    expect(await offered(code)).toEqual([5])
    await fulfil(order, 5)
    await merchant.sync()
    expect(await offered(code)).toEqual([5])

    const [row] = salesOrder.items
    await shop.desk.amend("Sales Order", salesOrder.name, {
      items: [{ ...row, name: undefined, docstatus: 0, qty: 5 }],
    })
    expect(await offered(code)).toEqual([5])
    await shop.api.delete(`/admin/erpnext/failures/${notice.id}`, { headers: shop.adminHeaders })
    expect(await offered(code)).toEqual([5])
  })

  it("does not offer again what was shipped for an order that ERPNext has refused so far", async () => {
    const code = await list("REFUSED", { stock: { [STORES]: 10 } })
    await shop.quiet()
    const when = ({ doctype, writes }) => writes && doctype === "Sales Order"
    shop.erpnext.faults.push({ when, status: 403, times: Infinity })
    const order = await checkOut(shop, { [code]: 4 })
    await problemOf(shop, order)
    await fulfil(order, 4)
    await merchant.sync()
    expect(await offered(code)).toEqual([6])

    shop.erpnext.faults.length = 0
    await sendNow(shop, order)
    expect(await offered(code)).toEqual([6])
  })
}
