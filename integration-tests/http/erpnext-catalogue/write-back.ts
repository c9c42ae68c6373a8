import { eventually } from "../../support/eventually"
import type { Shop } from "./shop"

export function writeBackSuite(shop: Shop) {
  const listing = () => shop.site.find("Website Item")[0]
  const save = async (changes) => {
    shop.site.update("Website Item", listing().name, changes)
    await shop.settle()
  }
  const writes = () => shop.erp.requests.filter(({ method }) => method === "PUT").length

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
    expect(shop.site.webhooks.deliveries).toEqual([])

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

  it.each([
    ["Item Price", { reference: "Agreed by phone" }, "overwrite its reference"],
    ["Item Price", { item_description: "As it was called then" }, "overwrite its item_description"],
    ["Item Group", { route: null }, "change its route"],
    ["Website Item", { brand: "A former brand" }, "overwrite its brand"],
    ["Website Item", { web_long_description: '<img src="data:image/png;base64,AAAA">' }, "rewrite the HTML"],
  ])("does not save an id on a %s that has %j", async (doctype, values, effect) => {
    shop.list("MUG")
    const { name } = doctype === "Item Group" ? { name: "Products" } : shop.site.find(doctype)[0]
    await shop.setUp()
    const before = shop.site.set(doctype, name, values)
    await shop.sync()
    await shop.settle()
    expect(shop.site.get(doctype, name)).toEqual(before)
    expect((await shop.get("/erpnext/findings/unwritten_id")).entries).toMatchObject([
      { title: `${doctype} ${name}`, detail: expect.stringContaining(effect) },
    ])
  })

  it("leaves custom_skip_update_hook ticked where unticking it would erase the picture", async () => {
    await exportMug()
    const imported = { website_image: "https://pictures.example.com/mug.png", custom_skip_update_hook: 1 }
    shop.site.set("Website Item", listing().name, imported)
    await shop.sync()
    expect(listing()).toMatchObject(imported)
    expect(await shop.failures()).toMatchObject([{ message: expect.stringContaining("would erase its picture") }])
  })

  it("stops writing ids after the first document that a script of the site's own changes", async () => {
    for (const code of ["A", "B", "C"]) shop.list(code)
    const meta = shop.site.meta("Website Item")
    const { validate } = meta
    meta.validate = (doc, ...rest) => validate(Object.assign(doc, { ranking: 99 }), ...rest)
    await shop.setUp({ webhooks: false })
    await shop.sync()
    await eventually(async () => expect((await shop.get("/erpnext/settings")).settings.write_back).toBe(false))

    await eventually(async () =>
      expect(await shop.failures()).toMatchObject([{ message: expect.stringContaining("ranking from “0” to “99”") }]),
    )
    expect(shop.site.find("Website Item", { ranking: 99 })).toHaveLength(1)
  })

  it("shows ERPNext's refusal of a write as a warning, and writes on Retry", async () => {
    const when = ({ method, doctype }) => method === "PUT" && doctype === "Item Price"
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

  it("keeps a refused id that is retried while writing is off, and writes it once that is on again", async () => {
    const when = ({ method, doctype }) => method === "PUT" && doctype === "Item Price"
    shop.erp.faults.push({ when, before: () => shop.site.denied.add("Item Price:write") })
    await exportMug()
    shop.site.denied.clear()
    await shop.post("/erpnext/settings", { write_back: false })
    expect(await shop.post(`/erpnext/failures/${(await shop.failures())[0].id}/retry`)).toEqual({ failure: null })
    expect(shop.site.find("Item Price")[0].medusa_price_id).toBeFalsy()

    await shop.post("/erpnext/settings", { write_back: true })
    await shop.settle()
    expect(shop.site.find("Item Price")[0].medusa_price_id).toMatch(/^price_/)
  })
}
