import { PAGE_SIZE } from "../../../src/erpnext/catalogue/apply/sync-tasks"
import { queueOf } from "../../../src/queue/queue"
import { sign } from "../../simulators/erpnext/core/webhooks"
import { moveStock } from "../../simulators/erpnext/doctypes/stock"
import { until } from "../../support/eventually"
import { allTasks } from "../../support/tasks"
import type { Shop } from "./shop"

export function hooksSuite(shop: Shop) {
  // Bytes, so that no Content-Type is sent.
  async function deliver(body: string, signature: string | null = sign(body, shop.erp.env.ERPNEXT_WEBHOOK_SECRET)) {
    const headers = signature === null ? {} : { "X-Frappe-Webhook-Signature": signature }
    const response = await fetch(`${shop.api.defaults.baseURL}/hooks/erpnext`, {
      method: "POST",
      body: Buffer.from(body),
      headers,
    })
    return response.status
  }

  it("follows a save, a price, a stock move and a deletion without a run", async () => {
    await shop.setUp()
    const events: string[] = []
    const bus = shop.container().resolve("event_bus")
    const listen = async ({ name }) => void events.push(name)
    bus.subscribe("*", listen)

    const { name } = shop.list('MUG "1"')
    await shop.settle()
    expect(await shop.offer('MUG "1"')).toEqual({ price: 10, quantity: 5 })

    const [row] = shop.site.find("Item Price")
    shop.site.update("Item Price", row.name, { price_list_rate: 12 })
    await shop.settle()
    moveStock(shop.site, 'MUG "1"', { actual: 4 })
    await shop.settle()
    expect(await shop.offer('MUG "1"')).toEqual({ price: 12, quantity: 9 })

    shop.site.remove("Item Price", row.name)
    await shop.settle()
    expect((await shop.offer('MUG "1"')).price).toBeNull()
    shop.site.remove("Website Item", name)
    await shop.settle()
    expect(await shop.variant('MUG "1"')).toBeUndefined()

    bus.unsubscribe("*", listen)
    expect(events).toEqual(
      expect.arrayContaining([
        "erpnext.website_item.saved",
        "erpnext.website_item.trashed",
        "erpnext.item_price.saved",
      ]),
    )
    expect((await shop.get("/erpnext/runs")).count).toBe(0)
  })

  it("takes only signed bodies, and believes nothing in them", async () => {
    const { name } = shop.list("MUG")
    const body = JSON.stringify({ doctype: "Website Item", name, event: "on_trash", web_item_name: "Forged" })
    const refused = [
      await deliver(body, null),
      await deliver(body, sign(body, "another secret")),
      await deliver(`${body} `, sign(body, shop.erp.env.ERPNEXT_WEBHOOK_SECRET)),
    ]
    expect(refused).toEqual([401, 401, 401])
    expect([
      await deliver("{bad"),
      await deliver("{}"),
      await deliver("null"),
      await deliver(" ".repeat(2 ** 20 + 1)),
    ]).toEqual([400, 400, 400, 400])
    expect(await deliver('{"doctype": "ToDo", "name": "1"}')).toBe(200)
    expect(await allTasks(shop.container())).toEqual([])

    expect(await Promise.all([deliver(body), deliver(body), deliver(body)])).toEqual([200, 200, 200])
    await shop.settle()
    expect(await shop.graph("product", ["title"], { external_id: name })).toMatchObject([{ title: "MUG" }])
  })

  it("answers while ERPNext is down, keeps the hint, and syncs it on Retry", async () => {
    const { name } = shop.list("MUG")
    shop.erp.faults.push({ status: 503, headers: { "Retry-After": "600" }, times: Infinity })
    expect(await deliver(JSON.stringify({ doctype: "Website Item", name }))).toBe(200)
    await shop.settle()
    const [hint] = await allTasks(shop.container())
    expect(hint.start_after.getTime() - Date.now()).toBeGreaterThan(500_000)

    shop.erp.faults.length = 0
    const [failure] = await shop.failures()
    expect(failure).toMatchObject({
      message: expect.stringContaining("maintenance"),
      erpnext_url: `${shop.erp.url}/app/website-item/${name}`,
    })
    await shop.post(`/erpnext/failures/${failure.id}/retry`)
    await shop.settle()
    expect([(await shop.product("MUG")).title, await shop.failures()]).toEqual(["MUG", []])
  })

  it("takes up a hint whose event was lost", async () => {
    const { name } = shop.list("MUG")
    await queueOf(shop.container()).store.add("erpnext.website_item.saved", [{ key: name }])
    await shop.settle()
    expect((await shop.product("MUG")).title).toBe("MUG")
  })

  it("lists hooks that wait for a broken lock, and clears the entry when a later one goes through", async () => {
    const { name } = shop.list("MUG")
    const hook = () => deliver(JSON.stringify({ doctype: "Website Item", name })).then(shop.settle)
    const broken = jest
      .spyOn(shop.container().resolve("locking"), "execute")
      .mockRejectedValue(new Error("Connection is closed."))
    await hook()
    broken.mockRestore()
    expect(await shop.failures()).toMatchObject([
      {
        title: `Website Item ${name}`,
        message: "Connection is closed.",
        advice: expect.stringContaining("Redis"),
        retryable: true,
      },
    ])
    await hook()
    expect([(await shop.product("MUG")).title, await shop.failures()]).toEqual(["MUG", []])
  })

  it("gives a hook its turn between two pages of a run", async () => {
    for (let index = 0; index <= PAGE_SIZE; index++) shop.list(`ITEM-${index}`, {})
    const { name } = shop.list("MUG")
    const order = []
    const isPage = ({ doctype, args }) => doctype === "Website Item" && args.limit_page_length === PAGE_SIZE
    const locking = jest.spyOn(shop.container().resolve("locking"), "execute")
    async function hookWhileLocked() {
      await deliver(JSON.stringify({ doctype: "Website Item", name }))
      await until(() => locking.mock.calls.filter(([key]) => key === "erpnext:catalogue").length === 2)
    }
    shop.erp.faults.push(
      { when: isPage, before: hookWhileLocked },
      { when: isPage, before: async () => order.push((await shop.product("MUG"))?.title) },
    )
    expect(await shop.sync("full", { dry_run: true })).toMatchObject({ status: "succeeded", done: PAGE_SIZE + 2 })
    locking.mockRestore()
    expect(order).toEqual(["MUG"])
  })

  it("polls for what webhooks miss, unfooled by a time in the future, and keeps only the last idle poll", async () => {
    shop.site.clockOffsetMs = -3_600_000
    const [early, , gone] = ["EARLY", "MUG", "GONE", "STILL"].map((code) => shop.list(code))
    shop.site.clockOffsetMs = 0
    shop.site.set("Website Item", early.name, { modified: "2999-01-01 00:00:00" })
    await shop.post("/erpnext/settings", { write_back: false })
    await shop.setUp({ webhooks: false })
    shop.site.denied.add("Deleted Document:read")
    await shop.sync()

    moveStock(shop.site, "MUG", { reserved: 2 })
    shop.site.remove("Website Item", gone.name)
    for (let round = 0; round < 3; round++) {
      await shop.job("poll")
      await shop.settle()
    }
    expect([(await shop.offer("MUG")).quantity, await shop.variant("GONE")]).toEqual([3, undefined])
    expect((await shop.get("/erpnext/runs")).runs).toMatchObject([
      { trigger: "poll", counts: { updated: 0 } },
      { trigger: "poll", counts: { updated: 1, deleted: 1, unchanged: 1 } },
      { trigger: "manual" },
    ])
  })
}
