import { createProducts, publish } from "./merchant"
import { until } from "../../support/eventually"
import { productNames, servesText, type World } from "./world"

export function catalogue(world: World) {
  it("sends an address without a country to the default one, with its query", async () => {
    const response = await fetch(world.url("/products/stoneware-mug?onboarding=true"), { redirect: "manual" })
    expect(response.headers.get("location")).toBe("/us/products/stoneware-mug?onboarding=true")
  })

  it("answers 404, inside the shop's layout, for whatever is missing", async () => {
    const missing = [
      "/products/none",
      "/products/%00",
      "/categories/a/b",
      "/collections/none",
      "/pages/constructor",
      "/order/order_none/confirmed",
      "/store?page=99",
      "/a/b/c",
    ]
    const statuses = await Promise.all(
      missing.map(async (path) => [path, (await fetch(world.url(`/us${path}`))).status]),
    )
    expect(statuses).toEqual(missing.map((path) => [path, 404]))

    for (const path of ["/zz/store", "/us/products/none"]) {
      await world.page.goto(world.url(path))
      await world.page.getByRole("heading", { name: "Page not found" }).waitFor()
      expect(await world.page.getByRole("banner").count()).toBe(1)
      expect(await world.page.title()).toMatch(/^Page not found/)
    }
  })

  it("shows each variant's price, stock and picture, and describes the product to other sites", async () => {
    const { page, url } = world
    await page.goto(url("/us/products/ribbed-vase"))
    const meta = (property: string) => page.locator(`head meta[property="${property}"]`).getAttribute("content")
    expect(await meta("og:title")).toBe("Ribbed Vase")
    expect(await meta("og:url")).toBe(url("/us/products/ribbed-vase"))
    expect(await meta("og:image")).toMatch(new RegExp(`^${url("/_next/image")}.*vase-clay.jpg&w=1200`))
    expect(await page.locator("[data-price]").textContent()).toBe("$38.00")

    await page.getByRole("radio", { name: "Ink" }).check()
    await page.getByRole("radio", { name: "Large" }).check()
    await page.getByRole("button", { name: "Sold out", disabled: true }).waitFor()
    expect(await page.locator("[data-price]").textContent()).not.toBe("$38.00")
    await until(async () => (await page.locator("main img").first().getAttribute("src")).includes("vase-ink.jpg"))
  })

  it("finds a category that was just created, and sorts its products by price across pages", async () => {
    const { page, url, shop } = world
    await page.goto(url("/us/categories/decor"))
    const create = async (body) =>
      (await shop.api.admin.productCategory.create({ is_active: true, ...body })).product_category
    const parent = await create({ name: "Bolts", handle: "größen/bolts" })
    await until(async () => (await page.goto(url("/us/categories/größen/bolts"))).ok())
    await page.getByRole("heading", { name: "No products yet" }).waitFor()

    const prices = [9, 100, 3, 25, 0, 7.5, 64, 12, 1000, 2, 48, 5, 81, 30]
    await createProducts(
      world,
      prices.map((usd) => ({ title: `Bolt ${usd}`, usd, categories: [{ id: parent.id }] })),
    )
    const ascending = prices.toSorted((one, other) => one - other).map((usd) => `Bolt ${usd}`)
    await servesText(page.url(), "14 products")
    await page.reload()
    await page.getByRole("button", { name: "Sort by" }).click()
    await page.getByRole("link", { name: "Lowest price" }).click()
    await page.waitForURL(/sort=price_asc/)
    expect(await productNames(page)).toEqual(ascending.slice(0, 12))
    await page.getByRole("link", { name: "Next" }).click()
    await page.waitForURL(/page=2/)
    expect(await productNames(page)).toEqual(ascending.slice(12))

    await page.goto(url("/us/store?q=bolt&sort=price_desc&page=2"))
    expect(await productNames(page)).toEqual(["Bolt 2", "Bolt 0"])
  })

  it("shows each collection's newest products in a row of its own, with their prices", async () => {
    const { page, url, shop } = world
    const expected = []
    for (const title of ["Nails", "Nuts", "Pins", "Rivets", "Screws"]) {
      const { collection } = await shop.api.admin.productCollection.create({ title })
      const wanted = Array.from({ length: 21 }, (_, usd) => ({ title, usd, collection_id: collection.id }))
      const created = await createProducts(world, wanted)
      const newest = created.toSorted((one, other) => (one.id < other.id ? 1 : -1)).slice(0, 20)
      expected.push(...newest.map(({ handle }) => `/us/products/${handle}`))
    }
    await publish(world, { pages: { Home: [{ VtFeaturedProducts: { config: { limit: 20, rows: 12 } } }] } })
    await servesText(url("/us"), expected.at(-20))
    await page.goto(url("/us"))

    const cards = page.locator("main article")
    const links = await cards.evaluateAll((all) => all.map((card) => card.querySelector("a").pathname))
    expect(links.length).toBeGreaterThan(100)
    expect(links.slice(-100)).toEqual(expected)
    expect(await cards.filter({ hasText: "$" }).count()).toBe(links.length)
  })

  it("says when a search finds nothing, whatever was typed", async () => {
    const { page, url } = world
    const q = `<xmp>'"%&\\`
    await page.goto(url(`/us/store?${new URLSearchParams({ q, sort: "constructor", page: "-1" })}`))
    await page.getByRole("heading", { name: `Nothing matches “${q}”` }).waitFor()
    expect(await page.getByRole("searchbox", { name: "Search these products" }).inputValue()).toBe(q)
  })
}
