import { eventually } from "../../support/eventually"
import { createProduct } from "./merchant"
import { servesText, type World } from "./world"

const HOSTILE = `</script><script>document.title="run"</script><!-- ]]> & "Größe"`

export function searchEngines(world: World) {
  const structuredData = async () =>
    (await world.page.locator("script[type='application/ld+json']").allTextContents()).map((text) => JSON.parse(text))
  const leadsTo = (from: string, to: string) =>
    eventually(async () => {
      const { status, headers } = await fetch(world.url(from), { redirect: "manual" })
      expect([status, headers.get("location")]).toEqual([308, to])
    })

  it("describes a product, its offers, its trail and the shop, whatever the merchant wrote", async () => {
    const { page, url } = world
    const product = await createProduct(world, {
      title: HOSTILE,
      usd: 12.5,
      stock: 0,
      metadata: { brand_name: HOSTILE },
    })
    await page.goto(product.url)
    const offer = { price: 12.5, priceCurrency: "USD", availability: "https://schema.org/OutOfStock", url: product.url }
    expect(await structuredData()).toMatchObject([
      { itemListElement: [{ item: url("/us/store") }, { position: 2, name: HOSTILE, item: product.url }] },
      { "@type": "Product", name: HOSTILE, brand: { name: HOSTILE }, offers: [offer] },
    ])
    expect(await page.locator("h1").textContent()).toBe(HOSTILE)

    await page.goto(url("/us/products/ribbed-vase"))
    const soldOut = (await structuredData())[1].offers.find(({ availability }) => availability.endsWith("OutOfStock"))
    await page.goto(soldOut.url)
    await page.getByRole("button", { name: "Sold out" }).waitFor()
    await page.goto(url("/us"))
    expect(await structuredData()).toMatchObject([{ "@graph": [{ "@type": "OnlineStore" }, { "@type": "WebSite" }] }])
  })

  it("lists every page in well-formed sitemaps, which robots.txt names", async () => {
    const { page, url, shop } = world
    await shop.api.admin.productCategory.create({ name: "Odd", handle: "a&b'<ö>", is_active: true })
    await servesText(url("/sitemaps/pages.xml"), "%C3%B6")
    const locations = async (address: string) =>
      page.evaluate(
        (xml) =>
          [...new DOMParser().parseFromString(xml, "application/xml").querySelectorAll("loc, parsererror")].map(
            (loc) => loc.textContent,
          ),
        await (await fetch(address)).text(),
      )
    const [, index] = /Sitemap: (.+)/.exec(await (await fetch(url("/robots.txt"))).text())
    const parts = await locations(index)
    expect(parts).toEqual([url("/sitemaps/pages.xml"), url("/sitemaps/products-1.xml")])
    const pages = await locations(parts[0])
    expect(pages).toContain(url("/us/categories/a%26b'%3C%C3%B6%3E"))
    for (const address of pages)
      expect([address, (await fetch(address, { redirect: "manual" })).status]).toEqual([address, 200])
    expect(await locations(parts[1])).toContain(url("/us/products/stoneware-mug"))
    expect((await fetch(url("/sitemaps/products-2.xml"))).status).toBe(404)
  })

  it("names the plain list as the original of a sorted or filtered one", async () => {
    const originals = { "?page=2": "?page=2", "?sort=title&page=2": "", "?availability=in_stock&utm_source=x": "" }
    for (const [search, original] of Object.entries(originals)) {
      await world.page.goto(world.url(`/us/store${search}`))
      expect(await world.page.locator("link[rel=canonical]").getAttribute("href")).toBe(
        world.url(`/us/store${original}`),
      )
    }
  })

  it("leads from a changed handle to the new one, and from a parent's path to its child", async () => {
    const { admin } = world.shop.api
    const product = await createProduct(world, { title: "Renamed", usd: 1, handle: "first-name" })
    await servesText(world.url("/us/store"), "first-name")
    await admin.product.update(product.id, { handle: "second-name" })
    await leadsTo("/us/products/first-name", "/us/products/second-name")

    const create = async (body) => (await admin.productCategory.create({ is_active: true, ...body })).product_category
    const child = await create({ name: "Forks", parent_category_id: (await create({ name: "Cutlery" })).id })
    await leadsTo("/us/categories/cutlery/forks?sort=title", "/us/categories/forks?sort=title")
    await admin.productCategory.update(child.id, { handle: "gabeln/größe" })
    await leadsTo("/us/categories/forks", "/us/categories/gabeln/gr%C3%B6%C3%9Fe")
  })
}
