import { Modules } from "@medusajs/framework/utils"
import { eventually } from "../../../support/eventually"
import { adminOrder, buy, sendNow, stateBecomes, widgetOf } from "../../erpnext-orders/buying"
import { signUp } from "../../erpnext-orders/quoting"
import type { Shop } from "../../erpnext-orders/shop"
import { merchantOf, WEB } from "../merchant"
import { capture, mend, staffReturn } from "./steps"

export function fromStaffSuite(shop: Shop) {
  const documents = async (order, doctype: string, is_return: boolean) =>
    (await widgetOf(shop, order)).documents.filter(
      (doc) => doc.doctype === doctype && doc.docstatus === 1 && Boolean(doc.is_return) === is_return,
    )

  /** Lamps cost a whole amount with tax, so they are one row. */
  async function paidOrder(units: number) {
    const bought = await buy(shop, { LAMP: units })
    await capture(shop, bought.order)
    const [invoice] = await eventually(async () => {
      const found = await documents(bought.order, "Sales Invoice", false)
      expect(found).toMatchObject([{ status: "Paid" }])
      return found
    })
    await shop.quiet()
    return { ...bought, invoice }
  }

  it("receives a return made in ERPNext once, into the return that the shopper asked for, after a crash too", async () => {
    const { order, salesOrder } = await paidOrder(5)
    const orders = shop.container.resolve(Modules.ORDER)
    const returns = async () =>
      (await orders.listReturns({ order_id: order.id }, { relations: ["items"], order: { id: "ASC" } })).map(
        ({ status, items: [item] }) => [
          status,
          ...[item.quantity, item.received_quantity, item.damaged_quantity].map(Number),
        ],
      )
    const note = await shop.desk.deliver(salesOrder.name)
    await stateBecomes(shop, order, { delivery_status: "delivered" })
    await shop.store(`/order-status/${order.id}/returns`, { items: [{ id: order.items[0].id, quantity: 2 }] })

    await staffReturn(shop, note, 1)
    expect(await returns()).toEqual([["partially_received", 2, 1, 0]])

    // As a server leaves it that is killed while it confirms the next receipt. A return can also lack a location.
    const [{ id: return_id }] = await orders.listReturns({ order_id: order.id })
    await orders.createOrderChange({
      order_id: order.id,
      return_id,
      change_type: "return_receive",
      created_by: "erpnext",
    })
    await orders.updateReturns([{ selector: { id: return_id }, data: { status: "received", location_id: null } }])
    await staffReturn(shop, note, 2, { warehouse: WEB })
    const received = [
      ["received", 2, 2, 1],
      ["received", 1, 1, 1],
    ]
    expect(await returns()).toEqual(received)

    await shop.admin("/order-edits", { order_id: order.id })
    const last = await staffReturn(shop, note, 1)
    expect((await widgetOf(shop, order)).problems).toMatchObject([
      { message: expect.stringContaining(`${last.name} is not received`) },
    ])
    await shop.api.delete(`/admin/order-edits/${order.id}`, { headers: shop.adminHeaders })
    await sendNow(shop, order)
    await shop.quiet()
    expect(await mend(shop, order)).toMatchObject({ result: "agrees" })
    expect(await returns()).toEqual([...received, ["received", 1, 1, 0]])
    expect((await widgetOf(shop, order)).problems).toEqual([])
    expect(await documents(order, "Delivery Note", true)).toHaveLength(3)
    expect((await adminOrder(shop, order)).payment_collections[0].payments[0].refunds).toEqual([])
  })

  it("offers a credit note's refund, pays it once when asked, and offers nothing that staff have paid out", async () => {
    const { order, invoice } = await paidOrder(3)
    const refunds = async () =>
      (await adminOrder(shop, order)).payment_collections[0].payments[0].refunds.map(({ amount }) => amount)
    const press = (amount: number) => shop.admin(`/orders/${order.id}/erpnext/refund`, { amount })
    const note = await staffReturn(shop, invoice, 1)
    const amount = -note.grand_total

    expect((await widgetOf(shop, order)).refund_offer).toMatchObject({
      amount,
      credit_notes: [note.name],
      is_manual: true,
    })
    expect(await merchantOf(shop).failures()).toMatchObject([
      { kind: "refund_offer", key: order.id, docname: note.name },
    ])
    expect((await mend(shop, order)).differences).toMatchObject([
      { figure: "invoiced", cause: { code: "refund_due", mend: "refund" } },
    ])
    await expect(press(amount + 1)).rejects.toThrow(`400 €${amount.toFixed(2)} is open now`)
    expect(await refunds()).toEqual([])

    const presses = await Promise.allSettled([press(amount), press(amount)])
    expect(presses.map(({ status }) => status).sort()).toEqual(["fulfilled", "rejected"])
    expect(await mend(shop, order)).toMatchObject({ result: "agrees" })
    expect(await refunds()).toEqual([amount])
    expect(await documents(order, "Sales Invoice", true)).toHaveLength(1)
    expect(await documents(order, "Payment Entry", true)).toHaveLength(1)
    expect(await shop.desk.get("Sales Invoice", note.name)).toMatchObject({ outstanding_amount: 0 })

    const second = await staffReturn(shop, invoice, 1)
    expect((await widgetOf(shop, order)).refund_offer).toMatchObject({ credit_notes: [second.name] })
    const payout = await shop.desk.pay(second)
    await shop.quiet()
    expect(await widgetOf(shop, order)).toMatchObject({ refund_offer: null, problems: [] })
    expect((await mend(shop, order)).differences.at(-1)).toMatchObject({
      figure: "refunded",
      cause: { document: { name: payout.name } },
    })

    await staffReturn(shop, invoice, 1)
    const { problem_id } = (await widgetOf(shop, order)).refund_offer
    await shop.api.delete(`/admin/erpnext/failures/${problem_id}`, { headers: shop.adminHeaders })
    expect(await sendNow(shop, order)).toMatchObject({ refund_offer: null, problems: [] })
    expect(await refunds()).toEqual([amount])
  })

  it("gives an invoice's PDF to its own order alone, and offers no refund for what was never paid", async () => {
    const email = "pdf@example.com"
    const [own, other] = [await buy(shop, { MUG: 2 }, { email }), await buy(shop, { TEA: 1 }, { email })]
    const get = ({ order }, name: string) =>
      shop.api.get(`/store/orders/${order.id}/invoices/${Buffer.from(name).toString("base64url")}`, {
        headers: shop.key,
        validateStatus: () => true,
      })
    const listed = async ({ order }) =>
      (await shop.store(`/orders/${order.id}/invoices`)).invoices.map(({ kind, number }) => [kind, number])
    const make = (source_name: string) =>
      shop.desk.call("erpnext.selling.doctype.sales_order.sales_order.make_sales_invoice", { source_name })

    const invoice = await shop.desk.invoice(own.salesOrder.name, { MUG: 1 })
    const note = await staffReturn(shop, invoice, 1)
    const [rest, theirs] = [await make(own.salesOrder.name), await make(other.salesOrder.name)]
    const draft = await shop.desk.insert("Sales Invoice", theirs)
    const joint = await shop.desk.submit("Sales Invoice", {
      ...rest,
      items: [rest.items.at(-1), theirs.items[0]],
      payment_schedule: [],
    })
    await shop.quiet()
    expect((await widgetOf(shop, own.order)).refund_offer).toBeNull()
    expect([await listed(own), await listed(other)]).toEqual([
      [
        ["invoice", invoice.name],
        ["credit_note", note.name],
      ],
      [],
    ])

    const { status, headers, data } = await get(own, invoice.name)
    expect([status, data.slice(0, 5)]).toEqual([200, "%PDF-"])
    expect(headers).toMatchObject({
      ...{ "content-type": "application/pdf", "cache-control": "private, no-store" },
      "content-disposition": expect.stringMatching(`^attachment; filename="?${invoice.name}.pdf"?$`),
    })
    const [owner, stranger] = [await signUp(shop), await signUp(shop)]
    await shop.container.resolve(Modules.ORDER).updateOrders(own.order.id, { customer_id: owner.id })
    const path = `/orders/${own.order.id}/invoices/${Buffer.from(invoice.name).toString("base64url")}`
    for (const store of [shop.store, stranger.store]) await expect(store(path)).rejects.toThrow("401")
    expect((await owner.store(path)).slice(0, 5)).toBe("%PDF-")
    await shop.container.resolve(Modules.ORDER).updateOrders(own.order.id, { customer_id: null })

    for (const [asker, { name }] of [
      [other, invoice],
      [other, draft],
      [own, joint],
      [other, joint],
    ])
      expect((await get(asker, name)).status).toBe(404)

    // What was last read may be out of date, so ERPNext has the last word.
    const links = shop.container.resolve("erpnext_order")
    const { state } = await links.findOrderLink(other.order.id)
    const claimed = [invoice, draft, joint].map(({ name }) => ({
      doctype: "Sales Invoice",
      name,
      status: "Unpaid",
      docstatus: 1,
    }))
    await links.updateErpnextOrderLinks({ id: other.order.id, state: { ...state, documents: claimed } })
    for (const { name } of claimed) expect((await get(other, name)).status).toBe(404)

    await shop.admin("/erpnext/settings", { invoice_print_format: "Sales Invoice Return" })
    const body = { exc_type: "OSError", exception: "OSError: No wkhtmltopdf executable found" }
    shop.erpnext.faults.push({ when: ({ path }) => path.endsWith("download_pdf"), status: 500, body })
    expect(await get(own, note.name)).toMatchObject({
      status: 503,
      data: { message: expect.stringMatching(/^The PDF cannot be made/) },
    })
    expect(await merchantOf(shop).failures()).toMatchObject([
      { kind: "printing", message: expect.stringContaining("No wkhtmltopdf") },
    ])
    expect((await get(own, note.name)).status).toBe(200)
    expect(shop.erpnext.requests.findLast(({ path }) => path.endsWith("download_pdf")).args.format).toBe(
      "Sales Invoice Return",
    )
    expect(await merchantOf(shop).failures()).toEqual([])

    await shop.admin("/erpnext/settings", { invoice_downloads: false })
    expect([await listed(own), (await get(own, invoice.name)).status]).toEqual([[], 404])
  })
}
