import { parse } from "csv-parse/sync"
import { DateTime } from "luxon"
import { TASKS } from "../../../../src/erpnext/tasks"
import { enqueue, queueOf } from "../../../../src/queue/queue"
import { eventually } from "../../../support/eventually"
import { buy, sendNow, silentOrder } from "../../erpnext-orders/buying"
import type { Shop } from "../../erpnext-orders/shop"
import { backdate, compareAll, daysAgo, mend, ship } from "./steps"

export function comparingSuite(shop: Shop) {
  /** As if their time had come. */
  async function hurry(kind: string) {
    await enqueue(shop.container, kind, await queueOf(shop.container).store.list(kind, { state: "postponed" }))
    await shop.quiet()
  }

  it("compares the last 90 days, says why orders differ, and mends them", async () => {
    await shop.admin("/erpnext/settings", { book_deliveries: false })
    const shipped = await buy(shop, { MUG: 2 })
    await ship(shop, shipped.order)
    const [agreeing, cancelled, lost, old, ancient] = await Promise.all([1, 2, 3, 4, 5].map(() => silentOrder(shop)))
    const line = { title: 'Bowl "茶", large', variant_sku: "007", quantity: 1, unit_price: 1200 }
    const refused = await silentOrder(shop, { items: [line], currency_code: "jpy", email: "=1+1@example.com" })
    for (const order of [agreeing, refused]) await sendNow(shop, order)
    const [{ name }] = (await sendNow(shop, cancelled)).documents
    await shop.desk.cancel("Sales Order", name)
    await backdate(shop, "order", { id: old.id }, { created_at: daysAgo(3) })
    await backdate(shop, "order", { id: ancient.id }, { created_at: daysAgo(91) })
    await shop.quiet()

    const seen = shop.erpnext.requests.length
    const { counts, days, run } = await compareAll(shop)
    expect(counts).toEqual({ agrees: 1, differs: 4, sending: 0, skipped: 1 })
    expect(run).toMatchObject({ done: 6, total: 6 })
    const skippedOn = DateTime.fromJSDate(daysAgo(3), { zone: "Asia/Tokyo" }).toISODate()
    expect([days.length, days.filter((day) => day.skipped).map((day) => day.date)]).toEqual([30, [skippedOn]])
    const requests = shop.erpnext.requests.slice(seen)
    expect([requests.length <= 12, requests.filter(({ writes }) => writes)]).toEqual([true, []])

    const { orders } = await shop.admin("/erpnext/differences")
    const first = ({ id }) => orders.find((each) => each.id === id).differences[0]
    expect([refused, lost, cancelled, shipped.order].map(first)).toMatchObject([
      { figure: "ordered", erpnext: 0, cause: { code: "failure", message: expect.stringContaining("SKU 007") } },
      { cause: { code: "never_sent" } },
      { cause: { message: expect.stringContaining("cancelled") }, erpnext_url: expect.stringContaining(name) },
      { figure: "delivered", item_code: "MUG", medusa: 2, erpnext: 0, cause: { setting: "book_deliveries" } },
    ])
    const file = await shop.api.get("/admin/erpnext/differences/export", { headers: shop.adminHeaders })
    expect(file.headers["content-type"]).toBe("text/csv; charset=utf-8")
    expect(parse(file.data, { bom: true, columns: true })[0]).toMatchObject({
      ...{ Order: String(refused.display_id), Customer: "'=1+1@example.com", Medusa: "1205", Unit: "JPY" },
      Cause: expect.stringContaining(line.title),
    })

    // An order whose sending is held up in the middle.
    const { promise: held, resolve: release } = Promise.withResolvers<void>()
    const { promise: reached, resolve: reach } = Promise.withResolvers<void>()
    shop.erpnext.faults.push({ when: ({ writes }) => writes, before: () => (reach(), held) })
    const mending = mend(shop, lost)
    await reached
    expect((await compareAll(shop).finally(release)).counts).toMatchObject({ differs: 3, sending: 1 })
    expect(await mending).toMatchObject({ result: "agrees" })

    await shop.desk.deliver(shipped.salesOrder.name)
    await shop.quiet()
    await hurry(TASKS.COMPARE_ORDER)
    expect((await shop.admin("/erpnext/comparison")).comparison.counts).toEqual({
      agrees: 3,
      differs: 2,
      sending: 0,
      skipped: 1,
    })
  })

  it("waits while a hosted site is short of time or down, and gives up on a lasting refusal", async () => {
    await silentOrder(shop)
    const runBecomes = (run: object) =>
      eventually(async () => expect((await shop.admin("/erpnext/comparison")).comparison.run).toMatchObject(run)).then(
        shop.quiet,
      )
    shop.erpnext.site.allowance = { limit: 1000, remaining: 400 }
    try {
      await shop.admin("/erpnext/comparison", {})
      await runBecomes({ status: "running", done: 0, error: expect.stringContaining("allowance") })
    } finally {
      shop.erpnext.site.allowance = null
    }
    shop.erpnext.faults.push({ status: 503, times: 4 })
    await hurry(TASKS.ORDER_RUN)
    await runBecomes({ status: "running", error: expect.stringContaining("maintenance") })
    await hurry(TASKS.ORDER_RUN)
    await runBecomes({ status: "succeeded", done: 1, error: null })

    shop.erpnext.faults.push({ when: ({ doctype }) => doctype === "Sales Order", status: 403 })
    await shop.admin("/erpnext/comparison", {})
    await runBecomes({ status: "failed", error: expect.stringContaining("Give the API user a role") })
  })
}
