import { newPage } from "../../support/browser"
import { addToCart } from "../../support/buy"
import { until } from "../../support/eventually"
import { createProduct, publish } from "./merchant"
import { startRelay, startStorefront } from "./second-storefront"
import { servesText, type World } from "./world"

const cacheState = async (url: string) => (await fetch(url)).headers.get("x-nextjs-cache")
const untilCached = (url: string) => until(async () => (await cacheState(url)) === "HIT")

export function caching(world: World) {
  beforeAll(() => publish(world, {}))

  it("shows a new price, stock and product on every storefront, and draws no other page again", async () => {
    const relay = await startRelay(world)
    const second = await startStorefront(world, { BACKEND_INTERNAL_URL: relay.url })
    try {
      const lamp = await createProduct(world, { title: "<i>Lamp</i> & shade", usd: 10, stock: 20 })
      const shops = [world.url(""), second.url]
      const pages = shops.map((shop) => `${shop}/us/products/${lamp.handle}`)
      const other = `${second.url}/us/products/stoneware-mug`
      await servesText(`${second.url}/us/store`, lamp.handle)
      for (const page of [...pages, other]) await untilCached(page)
      const reads = () => relay.seen.filter(({ path }) => !/changes|storefront-design/.test(path))
      relay.seen.length = 0
      await fetch(`${other}?utm_source=newsletter`)
      expect(reads()).toEqual([])

      await lamp.setPrice(12.5)
      for (const page of pages) await servesText(page, "$12.50")
      await servesText(`${second.url}/us/store`, "$12.50")
      await lamp.setStock(2)
      for (const page of pages) await servesText(page, "Only 2 left")
      expect(reads().filter(({ path }) => path.includes("stoneware-mug"))).toEqual([])
      expect(await cacheState(other)).toBe("HIT")

      // It catches up on what happened while it could not ask.
      relay.broken = /./
      await world.shop.api.admin.product.update(lamp.id, { status: "draft" })
      await until(async () => (await fetch(pages[0])).status === 404)
      relay.broken = null
      await until(async () => (await fetch(pages[1])).status === 404)
    } finally {
      await second.stop()
      relay.stop()
    }
  })

  it("starts and ends a dated price on a cached page", async () => {
    const stool = await createProduct(world, { title: "Stool", usd: 80 })
    const [starts_at, ends_at] = [4000, 10_000].map((ms) => new Date(Date.now() + ms).toISOString())
    const prices = [{ variant_id: stool.variantId, currency_code: "usd", amount: 61 }]
    await world.shop.api.admin.priceList.create({
      title: "Sale",
      description: "-",
      status: "active",
      prices,
      starts_at,
      ends_at,
    })
    await servesText(stool.url, "$61.00")
    // Sooner than a page's age would end it.
    await until(async () => !(await (await fetch(stool.url)).text()).includes("$61.00"), 40)
  })

  it("shows nobody another visitor's cart or trade price", async () => {
    const { page: guest, shop, url } = world
    const { admin } = shop.api
    const bench = await createProduct(world, { title: "Oak bench", usd: 300 })
    const trade = await newPage(world.browser)
    await trade.goto(url("/us/account/register"))
    const details = { "First name": "Trade", Email: "trade@example.com", Password: "a test password" }
    for (const [label, value] of Object.entries(details))
      await trade.getByRole("main").getByLabel(label).first().fill(value)
    await trade.getByRole("button", { name: "Create account" }).click()
    const customer = await until(async () => (await admin.customer.list({ email: details.Email })).customers[0])
    await trade.waitForURL((address) => !address.pathname.endsWith("/register"))
    const { customer_group } = await admin.customerGroup.create({ name: "Trade" })
    await admin.customerGroup.batchCustomers(customer_group.id, { add: [customer.id] })
    const prices = [{ variant_id: bench.variantId, currency_code: "usd", amount: 177 }]
    const rules = { "customer.groups.id": [customer_group.id] }
    await admin.priceList.create({ title: "Trade", description: "-", status: "active", prices, rules })
    await servesText(url("/us/store"), bench.handle)

    const addresses = [
      bench.url,
      url("/us/store"),
      url("/us/store?q=bench"),
      url("/api/suggestions?country=us&q=bench"),
    ]
    const seenBy = async (page, address: string) => {
      const response = await page.goto(address)
      expect(response.headers()["cache-control"]).toContain("private")
      return (await response.text()).match(/\$(177|300)\.00/)[1]
    }
    await trade.goto(bench.url)
    await addToCart(trade)
    for (const address of addresses) {
      const seen = [await seenBy(trade, address), await seenBy(guest, address), await seenBy(trade, address)]
      expect([address, ...seen]).toEqual([address, "177", "300", "177"])
    }
    await Promise.all([trade.goto(bench.url), guest.goto(bench.url)])
    await Promise.all([
      trade.getByRole("link", { name: "Cart (1)" }).waitFor(),
      guest.getByRole("link", { name: "Cart (0)" }).waitFor(),
    ])
    await trade.context().close()
  })
}
