import type { Shop } from "./shop"

export function writeBackSuite(shop: Shop) {
  const listing = () => shop.site.find("Website Item")[0]
  const save = async (changes) => {
    shop.site.update("Website Item", listing().name, changes)
    await shop.settle()
  }
  const writes = () => shop.erp.requests.filter(({ path }) => path.endsWith("bulk_update")).length

  async function exportMug() {
    shop.list("MUG")
    await shop.setUp()
    await shop.sync()
    await shop.settle()
    return shop.product("MUG")
  }

  it("writes the ids back once, and exports afresh without a duplicate when medusa_id is cleared", async () => {
    const { id, variants, collection } = await exportMug()
    const [price] = (await shop.variant("MUG")).prices
    expect(listing()).toMatchObject({ medusa_id: id, medusa_variant_id: variants[0].id })
    expect(shop.site.find("Item Price")).toMatchObject([{ medusa_id: price.price_set_id, medusa_price_id: price.id }])
    expect(shop.site.get("Item Group", "Products").medusa_id).toBe(collection.id)

    const written = writes()
    await save({ web_item_name: "Renamed" })
    await shop.sync()
    await shop.settle()
    expect(writes()).toBe(written)

    await shop.post(`/products/${id}`, { sales_channels: [] })
    await save({ medusa_id: "" })
    expect(await shop.graph("product", ["id"], { title: "Renamed" })).toEqual([{ id }])
    expect([listing().medusa_id, await shop.offer("MUG")]).toEqual([id, { price: 10, quantity: 5 }])
  })

  it("skips a save with custom_skip_update_hook and resets it, while prices still follow", async () => {
    await exportMug()
    await save({ web_item_name: "Skipped", custom_skip_update_hook: 1 })
    shop.site.update("Item Price", shop.site.find("Item Price")[0].name, { price_list_rate: 11 })
    await shop.settle()
    await shop.sync()
    expect([
      (await shop.product("MUG")).title,
      (await shop.offer("MUG")).price,
      listing().custom_skip_update_hook,
    ]).toEqual(["MUG", 11, 0])

    await save({ ranking: 1 })
    expect((await shop.product("MUG")).title).toBe("Skipped")
  })

  it("shows ERPNext's refusal of a write as a warning, and writes on Retry", async () => {
    const when = ({ path }) => path.endsWith("bulk_update")
    shop.erp.faults.push({ when, before: () => shop.site.denied.add("Item Price:write") })
    await exportMug()
    const [failure] = await shop.failures()
    expect(failure).toMatchObject({
      severity: "warning",
      doctype: "Item Price",
      message: expect.stringContaining("does not have doctype access"),
    })

    shop.site.denied.clear()
    expect(await shop.post(`/erpnext/failures/${failure.id}/retry`)).toEqual({ failure: null })
    await shop.settle()
    expect(shop.site.find("Item Price")[0].medusa_price_id).toMatch(/^price_/)
  })
}
