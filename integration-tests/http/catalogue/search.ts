import { createPublishableKey } from "../../support/publishable-key"
import type { CatalogueShop } from "./shop"

export function searchSuite(shop: CatalogueShop) {
  it("finds by plural, typo, accent, category, brand, specification and part of a word, in any script", async () => {
    const mugs = ["Stoneware Mug", "Travel Mug"]
    const expected = {
      mugs,
      "MUG stonew": ["Stoneware Mug"],
      teapt: ["Teapot"],
      taepots: [],
      taepot: ["Teapot"],
      "stonware mugs": ["Stoneware Mug"],
      tableware: ["Crème Brûlée Dish", "Stoneware Mug", "Teapot", "Travel Mug"],
      "creme brulee": ["Crème Brûlée Dish"],
      nordkapp: ["Travel Mug"],
      japan: ["Travel Mug"],
      grosse: ["Große Teekanne"],
      kanne: ["Große Teekanne"],
      茶壶: ["青花瓷茶壶套装"],
      瓷: ["青花瓷茶壶套装"],
      壶茶: [],
      ложка: ["Чайная Ложка"],
      ложкв: ["Чайная Ложка"],
      mud: [],
      hidden: [],
      default: [],
      xylophone: [],
      "'\\%_ & | ! :* ?": [],
    }
    const found = {}
    for (const q of Object.keys(expected)) found[q] = (await shop.titles({ q })).sort()
    expect(found).toEqual(expected)

    expect((await shop.list({ q: "teapt" })).corrected_q).toBe("teapot")
    expect((await shop.list({ q: "mugs" })).corrected_q).toBeUndefined()
  })

  it("puts an exact SKU or barcode first, and once, across pages", async () => {
    const lid = "TP 100 Spare Lid for TP 100"
    expect(await shop.titles({ q: "tp-100" })).toEqual(["Teapot", lid])
    expect(await shop.titles({ q: "tp-100", limit: 1 })).toEqual(["Teapot"])
    expect(await shop.titles({ q: "tp-100", limit: 1, offset: 1 })).toEqual([lid])
    expect(await shop.titles({ q: "TP100" })).toEqual(["Teapot"])
    expect(await shop.titles({ q: "4006381333931" })).toEqual(["Teapot"])
  })

  it("never shows a draft or another channel's product, nor corrects a typo to its name", async () => {
    const { sales_channel } = await shop.admin("/sales-channels", { name: "Trade" })
    await shop.addProduct("Prototype Kettle", 5, 1, {}, { status: "draft" })
    await shop.addProduct("Pallet Kettle", 5, 1, {}, { sales_channels: [{ id: sales_channel.id }] })
    await shop.settle()

    for (const q of ["kettle", "ketle", "protoype"])
      expect(await shop.list({ q, with_facets: true })).toEqual({ products: [], count: 0, facets: [] })
    expect((await shop.store("/catalogue/sitemap")).count).toBe(8)
    const trade = await createPublishableKey(shop.getContainer(), sales_channel.id)
    expect(await shop.titles({}, trade)).toEqual(["Pallet Kettle"])
  })

  it("refuses a query that it cannot follow", async () => {
    const wrong = [
      { q: "a\0b" },
      { limit: 101 },
      { sort: "id" },
      { filters: { status: ["draft"] } },
      { price_min: "x" },
    ]
    for (const query of wrong) await expect(shop.list(query)).rejects.toMatchObject({ response: { status: 400 } })
  })

  it("leaves the admin's search as it was", async () => {
    await shop.addProduct("Prototype Kettle", 5, 1, {}, { status: "draft" })
    await shop.admin("/customers", { email: "kettle@example.com" })
    const { results } = await shop.admin("/search?q=kettle")
    expect(results.filter(({ count }) => count).map(({ entity }) => entity)).toEqual(
      expect.arrayContaining(["product", "customer"]),
    )
  })
}
