import { presets } from "../../../src/design/presets/presets"

import { createProduct, publish } from "./merchant"
import { productNames, servesText, type World } from "./world"

export function emptyStore(world: World) {
  it("names what the store lacks, and opens once it has a key and a region", async () => {
    const { page, url } = world
    const { admin } = world.shop.api
    expect((await page.goto(url("/"))).status()).toBe(503)
    await page.getByText("add a region with a country").waitFor()

    for (const { id } of (await admin.apiKey.list({ type: "publishable" })).api_keys) await admin.apiKey.revoke(id)
    await servesText(url("/"), "create a publishable API key")

    const { api_key } = await admin.apiKey.create({ title: "Shop", type: "publishable" })
    await admin.apiKey.batchSalesChannels(api_key.id, {
      add: (await admin.salesChannel.list()).sales_channels.map(({ id }) => id),
    })
    await admin.region.create({ name: "Canada", currency_code: "usd", countries: ["ca"] })
    await page.goto(url("/store"))
    expect(page.url()).toBe(url("/ca/store"))
    await page.getByRole("heading", { name: "No products yet" }).waitFor()
  })

  it.each(presets)("shows $name whole without any products", async ({ document }) => {
    await publish(world, document)
    await world.page.goto(world.url("/ca"))
    expect(await world.page.locator("main h1").isVisible()).toBe(true)
    expect(await world.page.locator("main article, main img, [data-placeholder]").count()).toBe(0)
  })

  it("shows a first product on the home page before there is any collection", async () => {
    await createProduct(world, { title: "First product", usd: 5 })
    await servesText(world.url("/ca"), "First product")
    await world.page.goto(world.url("/ca"))
    expect(await productNames(world.page)).toEqual(["First product"])
  })
}
