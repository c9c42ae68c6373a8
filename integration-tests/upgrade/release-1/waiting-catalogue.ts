import type { Upgraded } from "../open-release"
import { lookUp, soon } from "./look-up"

export function waitingCatalogueSuite(shop: Upgraded) {
  const { listing, product, price, run } = lookUp(shop)

  it("goes on with the killed run after its last page", () =>
    soon(async () => {
      // Twelve Website Items were done, and WHISK has come since.
      expect(await run("killed")).toMatchObject({ status: "succeeded", done: 13, counts: { created: 1 } })
      expect(await price("WHISK")).toBe(10)
    }))

  it("does the queued run", () =>
    soon(async () => {
      const done = shop.site.find("Website Item", { variant_of: null }).length
      expect(await run("queued")).toMatchObject({ status: "succeeded", dry_run: true, done })
    }))

  it("takes a Website Item's new name", () => soon(async () => expect((await product("TEA")).title).toBe("Green tea")))

  it("takes a changed price", () => soon(async () => expect(await price("BOWL")).toBe(12)))

  it("takes a movement of stock", () =>
    soon(async () => {
      const { inventory_items } = await shop.admin("/inventory-items?sku=PLATE")
      expect(inventory_items).toMatchObject([{ stocked_quantity: 9 }])
    }))

  it("moves the category of a moved Item Group", () =>
    soon(async () => {
      const { product_categories } = await shop.admin(
        `/product-categories?id=${(await product("KETTLE")).categories[0].id}`,
      )
      expect(product_categories).toMatchObject([{ name: "Kitchen", parent_category: { name: "Products" } }])
    }))

  it("removes the product of a deleted Website Item", () =>
    soon(async () => expect(await product("TRAY")).toBeUndefined()))

  it("withdraws a disabled Item that could not be read before", () =>
    soon(async () => expect((await product("VASE")).status).toBe("draft")))

  it("retries the product that had failed", () =>
    soon(async () => expect((await product("JAR")).title).toBe("Storage jar")))

  it("writes the waiting ids to the Website Item, the Item Price and the Item Group", async () => {
    const { id, variants, collection_id } = await product("KETTLE")
    await soon(() => {
      expect(listing("KETTLE")).toMatchObject({ medusa_id: id, medusa_variant_id: variants[0].id })
      expect(shop.site.find("Item Price", { item_code: "KETTLE" })).toMatchObject([
        { medusa_price_id: variants[0].prices[0].id },
      ])
      expect(shop.site.get("Item Group", "Kitchen").medusa_id).toBe(collection_id)
    })
  })

  it("writes the ids that a passing fault had kept out", () =>
    soon(async () => expect(listing("FORK").medusa_id).toBe((await product("FORK")).id)))
}
