import { until } from "../../support/eventually"
import { available, checkOut, problemOf, sendNow, widgetOf } from "../erpnext-orders/buying"
import { type Shop, unique } from "../erpnext-orders/shop"
import { historiesSuite } from "./histories"
import { balanceOf, booksOf, DAMAGED, placeOrder, taxOn, total } from "./ledger"
import { COMPANY, merchantOf, STORES } from "./merchant"
import { BOOKS_ON, dashboardOf } from "./selling"

const rowsOf = ({ items }) => items.map(({ item_code, qty, rate }) => [item_code, qty, rate])

export function documentsSuite(shop: Shop) {
  const merchant = merchantOf(shop)
  const MUGS = { sku: "MUG", quantity: 2, unit_price: 119 }
  const TEA = { sku: "TEA", quantity: 1, unit_price: 107, rate: 7 }

  /** The order's documents once nothing is left to do, and nothing has failed. */
  async function settled(order) {
    await until(async () => !(await widgetOf(shop, order)).sending).then(shop.quiet)
    expect((await widgetOf(shop, order)).problems).toEqual([])
    const books = await booksOf(shop, order)
    expect(books.drafts).toEqual([])
    return books
  }
  const taxesOf = (bill) => [19, 7].map((rate) => taxOn([bill], shop.vat[rate]))

  beforeEach(() => shop.connector.saveSettings(BOOKS_ON))

  it("invoices a paid order, delivers it, and credits each refund and return at its own tax", async () => {
    const dashboard = dashboardOf(shop)
    const forSale = (await available(shop, "MUG")).erpnext
    const order = await placeOrder(shop, [MUGS, TEA], { shipping: 11.9 })
    expect((await settled(order)).invoices).toEqual([])

    await dashboard.pay(order)
    const { invoices } = await settled(order)
    expect(invoices).toMatchObject([
      { grand_total: 356.9, total_advance: 356.9, outstanding_amount: 0, status: "Paid" },
    ])
    expect(taxesOf(invoices[0])).toEqual([39.9, 7])

    await dashboard.ship(order, { [order.line.MUG]: 2, [order.line.TEA]: 1 }, "TRACK-1")
    const shipped = await settled(order)
    expect([shipped.deliveries.map((note) => note.lr_no), shipped.orders[0].status]).toEqual([["TRACK-1"], "Completed"])

    // The shipping, the tea without its return, and an amount that can then only be for the mugs.
    for (const amount of [11.9, 107, 35.7]) await dashboard.refund(order, amount).then(shop.quiet)
    await dashboard.takeBack(order, {}, { [order.line.MUG]: 1 })
    expect((await settled(order)).credits.at(-1)).toMatchObject({ grand_total: -119, outstanding_amount: -119 })
    expect((await widgetOf(shop, order)).state.payment_status).toBe("refund_due")
    await dashboard.refund(order, 119)

    const books = await settled(order)
    expect(books.credits.map((note) => [note.grand_total, ...taxesOf(note), note.outstanding_amount])).toEqual([
      [-11.9, -1.9, 0, 0],
      [-107, 0, -7, 0],
      [-35.7, -5.7, 0, 0],
      [-119, -19, 0, 0],
    ])
    expect(books.credits.map((note) => note.items[0].item_code)).toEqual([
      "MEDUSA-SHIPPING",
      "MEDUSA-ADJUSTMENT",
      "MEDUSA-ADJUSTMENT",
      "MUG",
    ])
    expect(books.refunds.map((entry) => [entry.paid_from, entry.paid_amount])).toEqual(
      [11.9, 107, 35.7, 119].map((amount) => ["Bank Account - ET", amount]),
    )
    expect(books.returns).toMatchObject([{ items: [{ item_code: "MUG", qty: -1, warehouse: DAMAGED }] }])
    expect([books.orders.map(({ status }) => status), await merchant.offered("MUG")]).toEqual([
      ["Closed"],
      [forSale - 2],
    ])
    expect(await balanceOf(shop, books)).toBeCloseTo(0, 6)
    // Nothing has come back as an echo.
    expect((await shop.admin(`/orders/${order.id}?fields=fulfillments.id,returns.id`)).order).toMatchObject({
      fulfillments: [{}],
      returns: [{}],
    })
  })

  it("follows an edit that takes the Sales Order below its advance, and settles an exchange without moving money", async () => {
    const dashboard = dashboardOf(shop)
    await shop.connector.saveSettings({ invoice_on: "shipped" })
    const order = await placeOrder(shop, [{ ...MUGS, quantity: 3 }, TEA], { shipping: 0 })
    await dashboard.pay(order)
    await settled(order)
    await dashboard.edit(order, {
      [order.line.MUG]: { quantity: 2, unit_price: 59.5 },
      [order.line.TEA]: { quantity: 0 },
    })
    expect((await settled(order)).orders.map(rowsOf)).toEqual([[["MUG", 2, 59.5]]])

    await dashboard.refund(order, 345)
    await dashboard.ship(order, { [order.line.MUG]: 2 })
    await shop.quiet()
    const returned = await dashboard.replace("exchange", order, { [order.line.MUG]: 1 }, "LAMP", 50)
    await shop.quiet()
    await dashboard.receive(returned, { [order.line.MUG]: 1 })
    await shop.quiet()
    const lamp = (await dashboard.read(order)).items.find((line) => line.variant_sku === "LAMP")
    await dashboard.ship(order, { [lamp.id]: 1 })
    const books = await settled(order)
    expect(books.orders.map((each) => [each.status, rowsOf(each)])).toEqual([
      ["Closed", [["MUG", 2, 59.5]]],
      ["Completed", [["LAMP", 1, 59.5]]],
    ])
    const open = [...books.invoices, ...books.credits].map((doc) => [doc.grand_total, doc.outstanding_amount])
    expect([open, books.receipts.length, books.refunds.length]).toEqual([
      [
        [119, 0],
        [59.5, 0],
        [-59.5, 0],
      ],
      1,
      1,
    ])
  })

  it("delivers and takes back part of a bundle's row and of a batch", async () => {
    const dashboard = dashboardOf(shop)
    const cup = await merchant.list("CUP", { stock: { [STORES]: 10 } })
    const set = await merchant.listBundle({ [cup]: 2 })
    const milk = await merchant.list("MILK", { item: { has_batch_no: 1 } })
    const { name: batch_no } = await shop.desk.insert("Batch", { batch_id: unique("BATCH"), item: milk })
    await shop.desk.receive(milk, 10, STORES, { batch_no })
    await shop.quiet()
    const placed = await checkOut(shop, { [set]: 3, [milk]: 3 })
    const [sets, bottles] = [set, milk].map((sku) => placed.items.find((line) => line.variant_sku === sku).id)
    await settled(placed)
    await dashboard.ship(placed, { [sets]: 2, [bottles]: 2 })
    await dashboard.takeBack(placed, { [bottles]: 1 }, { [sets]: 1 })

    const { orders } = await settled(placed)
    const stockOf = async (item_code: string) =>
      Object.fromEntries(
        (await shop.desk.find("Bin", { item_code })).map((bin) => [bin.warehouse, [bin.actual_qty, bin.reserved_qty]]),
      )
    expect([await stockOf(cup), await stockOf(milk)]).toEqual([
      { [STORES]: [6, 2], [DAMAGED]: [2, 0] },
      { [STORES]: [9, 1] },
    ])
    expect([orders[0].status, await merchant.offered(cup, set, milk)]).toEqual(["To Deliver and Bill", [4, 2, 8]])
  })

  it("reverses a cancelled order: by a credit note once invoiced, and else by the refund alone", async () => {
    const dashboard = dashboardOf(shop)
    const outcomes = []
    for (const invoice_on of ["paid", "shipped"]) {
      await shop.connector.saveSettings({ invoice_on })
      const order = await placeOrder(shop, [MUGS])
      await dashboard.pay(order).then(shop.quiet)
      await dashboard.cancel(order)
      const books = await settled(order)
      expect(await balanceOf(shop, books)).toBeCloseTo(0, 6)
      outcomes.push([
        books.orders[0].status,
        total(books.credits, "grand_total"),
        total(books.receipts, "paid_amount"),
        total(books.refunds, "paid_amount"),
      ])
    }
    expect(outcomes).toEqual([
      ["Closed", -243, 243, 243],
      ["Cancelled", 0, 243, 243],
    ])
  })

  it("leaves what staff have booked or changed, and says what to do", async () => {
    const dashboard = dashboardOf(shop)
    const order = await placeOrder(shop, [{ ...MUGS, quantity: 3 }], { shipping: 0 })
    const [{ name }] = (await settled(order)).orders
    await shop.desk.invoice(name, { MUG: 1 })
    await dashboard.pay(order)
    await dashboard.ship(order, { [order.line.MUG]: 1 })
    const first = await settled(order)
    expect(first.invoices.map((doc) => [doc.grand_total, doc.outstanding_amount])).toEqual([
      [119, 0],
      [238, 0],
    ])

    await shop.desk.cancel("Delivery Note", first.deliveries[0].name)
    await shop.quiet()
    expect(await problemOf(shop, order)).toMatchObject({
      message: `Someone has cancelled ${first.deliveries[0].name} in ERPNext.`,
      advice: expect.stringContaining("Send to ERPNext"),
    })
    await sendNow(shop, order)
    expect((await settled(order)).deliveries.map(rowsOf)).toEqual([[["MUG", 1, 119]]])

    const other = await placeOrder(shop, [MUGS], { shipping: 0 })
    const [sent] = (await settled(other)).orders
    await shop.desk.amend("Sales Order", sent.name, {
      items: [{ ...sent.items[0], name: undefined, parent: undefined, docstatus: 0, qty: 5 }],
    })
    await shop.quiet()
    await dashboard.edit(other, { [other.line.MUG]: { quantity: 1 } })
    await shop.quiet()
    expect((await problemOf(shop, other)).message).toContain(`someone has changed ${sent.name}-1 in ERPNext`)
    expect(rowsOf(await shop.desk.get("Sales Order", `${sent.name}-1`))).toEqual([["MUG", 5, 119]])
  })

  it("cancels the linked Sales Order too when cancellations are not booked", async () => {
    const dashboard = dashboardOf(shop)
    await shop.connector.saveSettings({ book_cancellations: false })
    const order = await placeOrder(shop, [MUGS])
    await settled(order)
    await dashboard.edit(order, {}, [{ sku: "LAMP", quantity: 1, unit_price: 50 }])
    await settled(order)
    await dashboard.cancel(order)
    expect((await settled(order)).orders.map(({ status }) => status)).toEqual(["Cancelled", "Cancelled"])
  })

  it("leaves a Sales Order that staff change while an edit waits to lower it", async () => {
    const dashboard = dashboardOf(shop)
    await shop.connector.saveSettings({ invoice_on: "shipped" })
    const order = await placeOrder(shop, [{ ...MUGS, quantity: 3 }], { shipping: 0 })
    const [{ name, items }] = (await settled(order)).orders
    const advance = await shop.desk.pay({ doctype: "Sales Order", name }, 300)
    await shop.quiet()
    await dashboard.edit(order, { [order.line.MUG]: { quantity: 2 } })
    await shop.quiet()
    expect((await problemOf(shop, order)).message).toContain(`cannot be lowered while ${advance.name} is an advance`)

    await shop.desk.call("erpnext.controllers.accounts_controller.update_child_qty_rate", {
      ...{ parent_doctype: "Sales Order", parent_doctype_name: name },
      trans_items: JSON.stringify([{ ...items[0], docname: items[0].name, qty: 5 }]),
    })
    await shop.desk.cancel("Payment Entry", advance.name)
    await sendNow(shop, order)
    await shop.quiet()
    expect(rowsOf(await shop.desk.get("Sales Order", name))).toEqual([["MUG", 5, 119]])
    expect((await widgetOf(shop, order)).problems.map(({ message }) => message)).toContainEqual(
      expect.stringContaining(`someone has changed ${name} in ERPNext`),
    )
  })

  it("books a late document on the day of its event, and lists one whose period is closed", async () => {
    const dashboard = dashboardOf(shop)
    const { site } = shop.erpnext
    await shop.connector.saveSettings({ invoice_on: "never" })
    const [open, closed] = [await placeOrder(shop, [MUGS]), await placeOrder(shop, [MUGS])]
    for (const order of [open, closed]) await dashboard.pay(order)
    await shop.quiet()
    const period = await shop.desk.insert("Accounting Period", {
      ...{ period_name: unique("Closed"), company: COMPANY, start_date: site.today(-9), end_date: site.today(-8) },
      closed_documents: [{ document_type: "Sales Invoice", closed: 1 }],
    })
    const database = shop.container.resolve("__pg_connection__")
    for (const [order, days] of [
      [open, -3],
      [closed, -8],
    ] as const) {
      const created_at = `${site.today(days)}T12:00:00Z`
      const [{ id }] = dashboard.paymentsOf(await dashboard.read(order))
      await Promise.all([
        database("order").where({ id: order.id }).update({ created_at }),
        database("capture").where({ payment_id: id }).update({ created_at }),
      ])
    }
    await shop.connector.saveSettings({ invoice_on: "paid" })
    for (const order of [open, closed]) await sendNow(shop, order)
    expect((await settled(open)).invoices).toMatchObject([{ posting_date: site.today(-3), outstanding_amount: 0 }])
    expect((await problemOf(shop, closed)).advice).toContain("closed period")

    await shop.admin("/erpnext/settings", { book_on_event_date: false })
    expect((await settled(closed)).invoices).toMatchObject([{ posting_date: site.today(), outstanding_amount: 0 }])
    await shop.desk.remove("Accounting Period", period.name)
  })

  describe("generated", () => historiesSuite(shop))
}
