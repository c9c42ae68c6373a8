import { TASKS } from "../../../src/erpnext/tasks"
import { queueOf } from "../../../src/queue/queue"
import { eventually } from "../../support/eventually"
import { ADDRESS, arrived, checkOut, problemOf } from "../erpnext-orders/buying"
import { requestQuote } from "../erpnext-orders/quoting"
import type { Shop } from "../erpnext-orders/shop"
import { merchantOf } from "./merchant"

export function version16Suite(shop: Shop) {
  const merchant = merchantOf(shop)
  beforeEach(() => void (shop.erpnext.site.version = "16.1.0"))
  afterEach(() => void (shop.erpnext.site.allowance = null))

  it.each([
    ["030/1234567", "030 1234567"],
    ["555-1234 ext. 4", "555-1234 #4"],
  ])("sends the phone number %s as %s, for a Customer in a group of its own", async (phone, sent) => {
    const salesOrder = await arrived(
      shop,
      await checkOut(shop, { MUG: 1 }, { shipping_address: { ...ADDRESS, phone } }),
    )
    expect((await shop.desk.get("Address", salesOrder.shipping_address_name)).phone).toBe(sent)
    expect((await shop.desk.get("Customer", salesOrder.customer)).customer_group).toBe("Individual")
  })

  it("asks for a Customer Group when none is obvious", async () => {
    shop.erpnext.site.rename("Customer Group", "Individual", "Privat")
    const order = await checkOut(shop)
    expect((await problemOf(shop, order)).advice).toContain("“Customer group”")
    await shop.admin("/erpnext/settings", { customer_group: "Privat" })
    await arrived(shop, order).finally(() => shop.erpnext.site.rename("Customer Group", "Privat", "Individual"))
  })

  it.each(["16.0.0", "16.1.0"])("offers and orders a quote with a tax that does not apply, on %s", async (version) => {
    shop.erpnext.site.version = version
    const quote = await requestQuote(shop)
    const items = quote.quotation.items.map((row) =>
      row.item_code === "TEA" ? { ...row, item_tax_template: "7 % - ET" } : row,
    )
    const saved = await quote.price(15, { items, docstatus: 1 })
    expect(saved.items[1].item_tax_rate).toContain("N/A")
    await quote.becomes({ status: "ready" })
    const { order_id } = await quote.answer("accept")
    expect((await arrived(shop, { id: order_id })).grand_total).toBe(saved.grand_total)
  })

  it("leaves the staff half of a hosted site's allowance, and says when a used-up one is back", async () => {
    const { site } = shop.erpnext
    site.allowance = { limit: 1000, remaining: 400 }
    const code = await merchant.list("HOSTED")
    await eventually(async () => expect((await shop.admin("/erpnext/status")).status.pending_writes).toBe(2))
    await queueOf(shop.container).worker.wake(TASKS.WRITE)
    expect((await merchant.listingOf(code)).medusa_id).toBeUndefined()

    site.clockOffsetMs = site.now().startOf("day").plus({ hours: 12 }).toMillis() - Date.now()
    site.allowance.remaining = 0
    const order = await checkOut(shop)
    expect((await problemOf(shop, order)).advice).toMatch(/answers again in about 12 hours/)
    const [failure] = await shop.connector.listErpnextFailures({ kind: "order" })
    expect(failure.retry_at.getTime() - Date.now()).toBeGreaterThan(11 * 3_600_000)

    Object.assign(site, { allowance: null, clockOffsetMs: 0 })
    await shop.container.resolve("workflows").run("job-erpnext-poll")
    await eventually(async () => expect((await merchant.listingOf(code)).medusa_id).toMatch(/^prod_/))
  })
}
