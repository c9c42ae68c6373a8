import { listTemplate, listVariant } from "../../simulators/erpnext/listing"
import { buy } from "../onboarding/shopper"
import type { Shop } from "./shop"

export function templatesSuite(shop: Shop) {
  const listCups = () =>
    listTemplate(shop.site, "CUP", {
      "CUP-S-RED": { values: { Size: "Small", Colour: "Red" }, price: 5, stock: 3 },
      "CUP-L-RED": { values: { Size: "Large", Colour: "Red" }, price: 7, stock: 4 },
    })
  const listingOf = (item_code) => shop.site.find("Website Item", { item_code })[0].name
  const shapeOf = ({ options, variants }) => ({
    options: Object.fromEntries(options.map(({ title, values }) => [title, values.map(({ value }) => value).sort()])),
    variants: variants.map(({ sku, title }) => `${sku}: ${title}`).sort(),
  })
  const shown = async (sku) => shapeOf((await shop.get(`/products/${(await shop.variant(sku)).product_id}`)).product)

  it("makes one product with real options, and follows added, renamed and deleted variants", async () => {
    listCups()
    expect((await shop.sync()).counts.created).toBe(1)
    expect(await shown("CUP-S-RED")).toEqual({
      options: { Size: ["Large", "Small"], Colour: ["Red"] },
      variants: ["CUP-L-RED: Large / Red", "CUP-S-RED: Small / Red"],
    })
    expect(await shop.offer("CUP-L-RED")).toEqual({ price: 7, quantity: 4 })
    const small = await shop.variant("CUP-S-RED")

    listVariant(shop.site, "CUP", "CUP-S-BLUE", { values: { Size: "Small", Colour: "Blue" }, price: 6, stock: 1 })
    shop.site.remove("Website Item", listingOf("CUP-L-RED"))
    shop.site.rename("Item", "CUP-S-RED", "CUP-1")
    shop.site.rename("Item", "CUP", "BEAKER")
    expect((await shop.sync("changes")).counts).toMatchObject({ updated: 1, created: 0, failed: 0 })

    expect(await shown("CUP-1")).toEqual({
      options: { Size: ["Small"], Colour: ["Blue", "Red"] },
      variants: ["CUP-1: Small / Red", "CUP-S-BLUE: Small / Blue"],
    })
    expect((await shop.variant("CUP-1")).id).toBe(small.id)
    const order = await buy(shop.api, { handle: "cup", variant: "Small / Blue", country: "de" })
    expect(order.items).toMatchObject([{ variant_sku: "CUP-S-BLUE", unit_price: 6 }])
  })

  it("follows a renamed attribute, and an unpublished variant comes back when it is published", async () => {
    listCups()
    await shop.sync()
    shop.site.rename("Item Attribute", "Colour", "Glaze")
    shop.site.update("Website Item", listingOf("CUP-L-RED"), { published: 0 })
    expect((await shop.sync()).counts).toMatchObject({ updated: 1, failed: 0 })
    expect(await shown("CUP-S-RED")).toEqual({
      options: { Size: ["Small"], Glaze: ["Red"] },
      variants: ["CUP-S-RED: Small / Red"],
    })

    shop.site.update("Website Item", listingOf("CUP-L-RED"), { published: 1 })
    await shop.sync("changes")
    expect(await shop.offer("CUP-L-RED")).toEqual({ price: 7, quantity: 4 })
    expect((await shop.sync()).counts).toMatchObject({ unchanged: 1 })
  })

  it("keeps a variant that is renamed to the code of one that was deleted", async () => {
    listCups()
    await shop.sync()
    const { id } = await shop.variant("CUP-S-RED")
    shop.site.remove("Website Item", listingOf("CUP-L-RED"))
    shop.site.rename("Item", "CUP-L-RED", "RETIRED")
    await shop.sync()
    shop.site.rename("Item", "CUP-S-RED", "CUP-L-RED")
    expect((await shop.sync()).counts).toMatchObject({ updated: 1, failed: 0 })
    expect((await shop.variant("CUP-L-RED")).id).toBe(id)
  })

  it("sells every variant when only the template is listed, but not after their listings were deleted", async () => {
    listCups()
    const unlist = () => ["CUP-S-RED", "CUP-L-RED"].forEach((code) => shop.site.remove("Website Item", listingOf(code)))
    unlist()
    await shop.sync()
    const { id, variants } = await shop.product("CUP-S-RED")
    expect(variants).toHaveLength(2)

    for (const item_code of ["CUP-S-RED", "CUP-L-RED"]) shop.site.insert("Website Item", { item_code })
    await shop.sync()
    unlist()
    await shop.sync()
    expect((await shop.get(`/products/${id}`)).product).toMatchObject({ status: "draft", variants: [] })
  })
}
