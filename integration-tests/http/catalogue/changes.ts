import { Modules } from "@medusajs/framework/utils"
import { productTag } from "../../../src/helpers/cache-tags"
import type { CatalogueShop } from "./shop"

export function changesSuite(shop: CatalogueShop) {
  const { ids, admin, shows } = shop
  const teapot = () => shop.products["Teapot"]
  const soldOut = { filters: { availability: ["sold_out"] } }

  it("names only what changed: the product, and listings when they would differ", async () => {
    const { id, handle, itemId, variantId } = teapot()
    const setStock = (stocked_quantity) =>
      admin(`/inventory-items/${itemId}/location-levels/${ids.location}`, { stocked_quantity })
    const prices = [{ currency_code: "usd", amount: 46 }]

    expect(await shop.tagsOf(() => setStock(2))).toEqual([productTag(handle)])
    expect(await shop.tagsOf(() => setStock(0))).toEqual([productTag(handle), "listings"])
    expect(await shop.tagsOf(() => admin(`/products/${id}/variants/${variantId}`, { prices }))).toEqual([
      productTag(handle),
      "listings",
    ])
    expect(await shop.tagsOf(() => admin("/product-categories", { name: "Empty" }))).toEqual(["categories"])
    expect(await shop.tagsOf(() => admin("/collections", { title: "Empty" }))).toEqual(["collections"])
    const [store] = (await admin("/stores")).stores
    expect(await shop.tagsOf(() => admin(`/stores/${store.id}`, { name: "Renamed" }))).toEqual(["all"])
    const [key] = (await admin("/api-keys")).api_keys
    expect(await shop.tagsOf(() => admin(`/api-keys/${key.id}/revoke`, {}))).toEqual(["all"])
    expect((await shop.store("/catalogue/changes", { after: 1e9 })).tags).toEqual(["all"])
  })

  it("follows stock through reservations, backorders and a channel's locations", async () => {
    const { id, itemId, variantId } = teapot()
    const reserved = { inventory_item_id: itemId, location_id: ids.location, quantity: 3 }
    const { reservation } = await admin("/reservations", reserved)
    await shows(soldOut, ["Teapot", "Travel Mug"])
    await admin(`/reservations/${reservation.id}`, undefined, "delete")
    await shows(soldOut, ["Travel Mug"])
    await admin(`/products/${id}/variants/${variantId}/inventory-items/${itemId}`, { required_quantity: 4 })
    await shows(soldOut, ["Teapot", "Travel Mug"])
    await admin(`/products/${id}/variants/${variantId}`, { allow_backorder: true })
    await admin(`/stock-locations/${ids.location}/sales-channels`, { remove: [ids.channel] })
    await shows({ filters: { availability: ["in_stock"] } }, ["Teapot"])
  })

  it("follows a product out of the shop and back", async () => {
    const { id } = teapot()
    const steps = [
      () => admin(`/products/${id}`, { status: "draft" }),
      () => shop.getContainer().resolve(Modules.PRODUCT).updateProducts(id, { status: "published" }),
      () => admin(`/sales-channels/${ids.channel}/products`, { remove: [id] }),
      () => admin(`/sales-channels/${ids.channel}/products`, { add: [id] }),
      () => admin(`/products/${id}`, undefined, "delete"),
    ]
    for (const [index, step] of steps.entries()) {
      expect(await shop.tagsOf(step)).toContain(productTag(teapot().handle))
      expect(await shop.titles({ q: "teapot" })).toEqual(index % 2 ? ["Teapot"] : [])
    }
  })

  it("follows categories, collections, tags and regions", async () => {
    const { id } = teapot()
    await admin(`/product-categories/${ids.Hidden}`, { is_active: true, name: "Samovars" })
    await shows({ q: "samovar" }, ["Große Teekanne"])
    await admin(`/product-categories/${ids.Cups}`, { parent_category_id: ids.Hidden })
    await shows({ category_id: ids.Hidden }, ["Große Teekanne", "Travel Mug", "Stoneware Mug"])
    await admin(`/product-categories/${ids.Cups}/products`, { add: [id], remove: [shop.products["Travel Mug"].id] })
    await shows({ category_id: ids.Cups }, ["Teapot", "Stoneware Mug"])
    await admin(`/product-categories/${ids.Cups}`, undefined, "delete")
    await shows({ category_id: ids.Hidden }, ["Große Teekanne"])

    const { collection } = await admin("/collections", { title: "Winter" })
    await admin(`/collections/${collection.id}/products`, { add: [id] })
    await shows({ collection_id: collection.id }, ["Teapot"])
    await admin(`/collections/${collection.id}/products`, { remove: [id] })
    await shows({ collection_id: collection.id }, [])

    const { product_tag } = await admin("/product-tags", { value: "gift" })
    await admin(`/products/${id}`, { tags: [{ id: product_tag.id }] })
    await shop.settle()
    await admin(`/product-tags/${product_tag.id}`, { value: "heirloom" })
    await shows({ q: "heirloom" }, ["Teapot"])

    const { region } = await admin("/regions", { name: "Ecuador", currency_code: "usd", countries: ["ec"] })
    await shows({ region_id: region.id, price_min: 100 }, ["青花瓷茶壶套装"])
  })

  it("starts and ends a dated price by itself, and follows a list's prices", async () => {
    const cheap = { price_min: 1, price_max: 1 }
    const prices = [{ variant_id: teapot().variantId, currency_code: "usd", amount: 1 }]
    const [starts_at, ends_at] = [3000, 6000].map((ms) => new Date(Date.now() + ms))
    const sale = { title: "Sale", description: "-", status: "active", prices, starts_at, ends_at }
    const { price_list } = await admin("/price-lists", sale)
    await shows(cheap, ["Teapot"])
    expect(Date.now()).toBeGreaterThanOrEqual(starts_at.getTime())
    await shows(cheap, [])
    expect(Date.now()).toBeGreaterThanOrEqual(ends_at.getTime())

    const path = `/price-lists/${price_list.id}`
    await admin(path, { ends_at: null })
    await shows(cheap, ["Teapot"])
    await admin(`${path}/products`, { remove: [teapot().id] })
    await shows(cheap, [])
    await admin(`${path}/prices/batch`, { create: prices })
    await shows(cheap, ["Teapot"])
    await admin(path, undefined, "delete")
    await shows(cheap, [])
  })

  it("knows where a changed handle leads, unless shoppers may not see it", async () => {
    const { id, handle } = teapot()
    const moved = async (type, from) => (await shop.store("/catalogue/moved", { type, handle: from })).handle
    const tags = await shop.tagsOf(() => admin(`/products/${id}`, { handle: "pot" }))
    expect(tags).toEqual(expect.arrayContaining([productTag(handle), productTag("pot")]))
    await shop.tagsOf(() => admin(`/products/${id}`, { handle: "kettle" }))
    expect([await moved("product", handle), await moved("product", "pot"), await moved("product", "kettle")]).toEqual([
      "kettle",
      "kettle",
      null,
    ])
    await admin(`/products/${id}`, { status: "draft" })
    expect(await moved("product", "pot")).toBeNull()

    await admin(`/product-categories/${ids.Cups}`, { handle: "größen/cups" })
    expect([await moved("category", "cups"), await moved("collection", "cups")]).toEqual(["größen/cups", null])
  })
}
