import { Modules } from "@medusajs/framework/utils"
import { seedSampleShopWorkflow } from "../../../src/workflows/sample-shop/seed-sample-shop"
import { createPublishableKey } from "../../support/publishable-key"
import { countRows, killAt, refusal, sql } from "./helpers"
import { buy } from "./shopper"

const ONE_SHOP = {
  store: 1,
  sales_channel: 1,
  api_key: 1,
  region: 2,
  tax_region: 6,
  stock_location: 1,
  fulfillment_set: 1,
  service_zone: 2,
  shipping_profile: 1,
  shipping_option: 4,
  shipping_option_type: 2,
  product_category: 3,
  product_collection: 2,
  product: 8,
  product_option: 11,
  product_variant: 23,
  inventory_item: 23,
  inventory_level: 23,
}

export function sampleShopSuite({ api, getContainer, merchant }) {
  const seed = () => seedSampleShopWorkflow(getContainer()).run()
  const counts = () => countRows(getContainer(), Object.keys(ONE_SHOP))

  it("makes one shop however often it runs, and keeps the merchant's edits", async () => {
    await Promise.all([seed(), seed()])
    await sql(getContainer(), "update product set title = 'My Mug', handle = 'my-mug' where handle = 'stoneware-mug'")
    await seed()

    expect(await counts()).toEqual(ONE_SHOP)
    expect(await sql(getContainer(), "select title from product where handle like '%mug%'")).toEqual([
      { title: "My Mug" },
    ])
    const [store] = (await merchant.get("/stores")).stores
    expect(store.supported_currencies.find(({ is_default }) => is_default).currency_code).toBe("usd")
    expect((await merchant.get(`/regions/${store.default_region_id}`)).region.name).toBe("United States")
  })

  it("finishes the shop after runs that were killed halfway", async () => {
    const container = getContainer()
    await killAt(container, container.resolve(Modules.TAX), "createTaxRegions", seed)
    await killAt(container, container.resolve(Modules.PRICING), "createPriceSets", seed)
    await killAt(container, container.resolve("onboarding"), "updateSampleRecords", seed)
    await killAt(container, container.resolve(Modules.PRICING), "createPriceSets", seed)
    await killAt(container, container.resolve(Modules.INVENTORY), "createInventoryLevels", seed)
    await seed()

    expect(await counts()).toEqual(ONE_SHOP)
    expect((await buy(api)).total).toBe(24 + 8)
  })

  it("charges for standard shipping below the threshold only, and refuses the sold-out variant", async () => {
    await seed()

    expect(await buy(api, { quantity: 3 })).toMatchObject({ currency_code: "usd", item_total: 72, shipping_total: 8 })
    expect(await buy(api, { quantity: 4 })).toMatchObject({ item_total: 96, shipping_total: 0, total: 96 })
    expect(await buy(api, { quantity: 4, country: "fr", shipping: "Express" })).toMatchObject({
      currency_code: "eur",
      shipping_total: 18,
    })
    await expect(buy(api, { handle: "ribbed-vase", variant: "Ink / Large" })).rejects.toThrow(/^cart: .*inventory/)

    const { products } = (await api.get("/store/products?fields=+metadata", await createPublishableKey(getContainer())))
      .data
    expect(products.filter((product) => product.collection.handle === "best-seller")).toHaveLength(4)
    for (const product of products) {
      expect(product.metadata).toEqual({ sample: true })
      for (const url of new Set([product.thumbnail, ...product.images.map((image) => image.url)])) {
        const { headers, data } = await api.get(url, { responseType: "arraybuffer" })
        expect([headers["content-type"], data.subarray(0, 3).toString("hex")]).toEqual(["image/jpeg", "ffd8ff"])
      }
    }
    expect((await refusal(api.get("/sample-pictures/constructor"))).status).toBe(404)
  })

  it("hands the storefront an unrevoked key that has a channel, or says that there is none", async () => {
    const container = getContainer()
    const given = async () => (await api.get("/storefront-key")).data.publishable_key
    await sql(container, "delete from publishable_api_key_sales_channel")
    const { key } = await createPublishableKey(container)
    expect(await given()).toBe(key.token)

    await container.resolve(Modules.API_KEY).createApiKeys({ title: "Secret", type: "secret", created_by: "" })
    await sql(container, "update api_key set revoked_at = now() - interval '1 minute' where type = 'publishable'")
    expect(await refusal(given())).toEqual({ status: 404, message: expect.stringContaining("Setup guide") })
  })
}
