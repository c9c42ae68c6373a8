import { listTemplate } from "../../simulators/erpnext/listing"
import { buy } from "../onboarding/shopper"
import type { Shop } from "./shop"

export function identitySuite(shop: Shop) {
  it("keeps the product of a renamed item, also when two items swap codes or a new one takes the old code", async () => {
    shop.list("A", { price: 1, stock: 1 })
    shop.list("B", { price: 2, stock: 2 })
    shop.list("C", { price: 3, stock: 3 })
    await shop.sync()
    const idsOf = (skus) => Promise.all(skus.map(async (sku) => (await shop.variant(sku)).id))
    const before = await idsOf(["A", "B", "C"])

    for (const [from, to] of ["AX", "BA", "XB", "CD"]) shop.site.rename("Item", from, to)
    shop.list("C", { price: 4, stock: 4 })
    expect((await shop.sync("changes")).counts).toMatchObject({ updated: 3, created: 1, failed: 0 })

    expect(await idsOf(["B", "A", "D"])).toEqual(before)
    expect([await shop.offer("B"), await shop.offer("C")]).toEqual([
      { price: 1, quantity: 1 },
      { price: 4, quantity: 4 },
    ])
    expect([(await shop.product("D")).metadata.item_code, (await shop.variant("D")).inventory[0].sku]).toEqual([
      "D",
      "D",
    ])
  })

  it("adopts a product with the same SKU, and makes it buyable", async () => {
    const { product } = await shop.post("/products", {
      ...{ title: "Mine", description: "My own words", options: [{ title: "Kind", values: ["Plain"] }] },
      variants: [{ title: "Plain", sku: "MUG", options: { Kind: "Plain" }, prices: [], manage_inventory: false }],
    })
    shop.list("MUG")
    expect((await shop.sync()).counts).toMatchObject({ created: 0, updated: 1 })

    expect(await shop.product("MUG")).toMatchObject({
      id: product.id,
      title: "MUG",
      description: "My own words",
      variants: [{ id: product.variants[0].id }],
    })
    expect(await shop.offer("MUG")).toEqual({ price: 10, quantity: 5 })
    expect((await buy(shop.api, { handle: "mine", country: "de" })).items[0].unit_price).toBe(10)
  })

  it("adopts one variant of the merchant's product without taking over the rest", async () => {
    const before = await shop.product("SAMPLE-MUG-SAGE")
    const { name } = shop.list("SAMPLE-MUG-SAGE")
    await shop.sync()
    expect(await shop.offer("SAMPLE-MUG-SAGE")).toEqual({ price: 10, quantity: 5 })

    shop.site.remove("Website Item", name)
    await shop.sync()
    const { product } = await shop.get(`/products/${before.id}`)
    expect([product.title, product.status, product.variants.length]).toEqual([
      before.title,
      "published",
      before.variants.length - 1,
    ])
  })

  it("adopts a product for a template, with ERPNext's options", async () => {
    const { product } = await shop.post("/products", {
      ...{ title: "Mine", options: [{ title: "Kind", values: ["S"] }] },
      variants: [{ title: "S", sku: "CUP-S", options: { Kind: "S" }, prices: [] }],
    })
    listTemplate(shop.site, "CUP", {
      "CUP-S": { values: { Size: "Small" }, price: 5 },
      "CUP-L": { values: { Size: "Large" }, price: 7 },
    })
    expect((await shop.sync()).counts).toMatchObject({ updated: 1, failed: 0 })
    expect(await shop.product("CUP-L")).toMatchObject({
      id: product.id,
      options: [{ title: "Size" }],
      variants: [{}, {}],
    })
  })

  it("syncs items with one title, with a title that a product has, and with none that makes a handle", async () => {
    const titles = { A: "Stoneware Mug", B: "Stoneware Mug", C: "☕", D: "杯子" }
    for (const [code, web_item_name] of Object.entries(titles))
      shop.list(code, { price: 1, website: { web_item_name } })
    await shop.sync()
    const handles = await Promise.all(Object.keys(titles).map(async (code) => (await shop.product(code)).handle))
    expect(handles).toEqual(["stoneware-mug-a", "stoneware-mug-b", "c", "杯子"])
  })

  it("keeps the product when its Website Item is made anew, and remakes one that was deleted in Medusa", async () => {
    const { name } = shop.list("MUG")
    await shop.sync()
    const { id } = await shop.product("MUG")
    shop.site.remove("Website Item", name)
    shop.site.insert("Website Item", { item_code: "MUG" })
    expect((await shop.sync()).counts).toMatchObject({ created: 0, deleted: 0 })
    expect((await shop.product("MUG")).id).toBe(id)

    await shop.remove(`/products/${id}`)
    expect((await shop.sync()).counts.created).toBe(1)
    expect(await shop.offer("MUG")).toEqual({ price: 10, quantity: 5 })
  })

  it("takes a trashed product off sale while an order reserves it, and deletes it afterwards", async () => {
    const { name } = shop.list("MUG")
    await shop.sync()
    const order = await buy(shop.api, { handle: "mug", country: "de" })
    shop.site.remove("Website Item", name)
    await shop.sync()
    expect((await shop.product("MUG")).status).toBe("draft")
    expect(await shop.failures()).toMatchObject([{ message: expect.stringContaining("open order") }])

    await shop.post(`/orders/${order.id}/cancel`)
    expect((await shop.sync()).counts.deleted).toBe(1)
    expect([await shop.product("MUG"), await shop.failures()]).toEqual([undefined, []])
  })
}
