import { PriceListWorkflowEvents } from "@medusajs/framework/utils"
import { createProductsWorkflow, createProductVariantsWorkflow } from "@medusajs/medusa/core-flows"
import { hasProductHooks } from "../../../src/erpnext/catalogue/apply/has-product-hooks"
import { moveStock } from "../../simulators/erpnext/doctypes/stock"
import { listTemplate } from "../../simulators/erpnext/listing"
import { until } from "../../support/eventually"
import { mappingSuite } from "./mapping"
import type { Shop } from "./shop"
import { templatesSuite } from "./templates"

export function inAHostSuite(shop: Shop) {
  /** The events of Medusa's workflows. Its modules' own have a third part in their names. */
  async function eventsOf(work: () => unknown) {
    const events = []
    const bus = shop.container().resolve("event_bus")
    const listen = async ({ name, data }) =>
      void (/^(product|price|inventory)[\w-]*\.[\w-]+$/.test(name) && events.push({ name, data }))
    bus.subscribe("*", listen)
    await work()
    await shop.settle()
    bus.unsubscribe("*", listen)
    return events
  }

  async function announcesOnce() {
    const offers = []
    const listen = async () => void offers.push(await shop.offer("MUG"))
    shop.container().resolve("event_bus").subscribe("product.created", listen)
    shop.list("MUG")
    const events = await eventsOf(() => shop.sync())
    await until(() => offers.length)
    shop.container().resolve("event_bus").unsubscribe("product.created", listen)
    const names = events.map(({ name }) => name)
    expect(names.filter((name) => /^product(-variant)?\./.test(name)).sort()).toEqual([
      "product-variant.created",
      "product.created",
    ])
    expect(names.indexOf("inventory-level.created")).toBeLessThan(names.indexOf("product.created"))
    expect(offers).toEqual([{ price: 10, quantity: 5 }])
  }

  it("announces a new product once, when it has its price and its stock", announcesOnce)

  it("emits for a price and for stock what an edit in the admin does", async () => {
    shop.list("MUG")
    await shop.post("/erpnext/settings", { write_back: false })
    await shop.setUp()
    await shop.sync()
    const { id, product_id, inventory } = await shop.variant("MUG")
    const [{ name }] = shop.site.find("Item Price")

    const priced = await eventsOf(() => shop.site.update("Item Price", name, { price_list_rate: 12 }))
    expect(priced).toEqual([{ name: "product-variant.updated", data: { id } }])
    const stocked = await eventsOf(() => moveStock(shop.site, "MUG", { actual: 4 }))
    expect(stocked.map((event) => event.name)).toEqual(["inventory-level.updated"])

    const prices = [{ amount: 13, currency_code: "eur" }]
    expect(await eventsOf(() => shop.post(`/products/${product_id}/variants/${id}`, { prices }))).toEqual(priced)
    const level = `/inventory-items/${inventory[0].id}/location-levels/${inventory[0].location_levels[0].location_id}`
    expect(await eventsOf(() => shop.post(level, { stocked_quantity: 1 }))).toEqual(stocked)
  })

  it("emits a price list's events for a price with dates", async () => {
    shop.list("MUG")
    await shop.post("/erpnext/settings", { write_back: false })
    await shop.setUp()
    await shop.sync()
    const price = {
      item_code: "MUG",
      price_list: "Standard Selling",
      price_list_rate: 8,
      valid_upto: shop.site.today(3),
    }
    let name
    const added = await eventsOf(() => ({ name } = shop.site.insert("Item Price", price)))
    const list = { id: added[0].data.id }
    const data = { ...list, price_set_ids: [(await shop.variant("MUG")).prices[0].price_set_id] }
    const later = [
      ...(await eventsOf(() => shop.site.update("Item Price", name, { price_list_rate: 7 }))),
      ...(await eventsOf(() => shop.site.remove("Item Price", name))),
    ]
    expect([...added, ...later]).toEqual([
      { name: PriceListWorkflowEvents.CREATED, data: list },
      { name: PriceListWorkflowEvents.PRICES_ADDED, data },
      { name: PriceListWorkflowEvents.PRICES_UPDATED, data },
      { name: PriceListWorkflowEvents.PRICES_REMOVED, data },
      { name: PriceListWorkflowEvents.DELETED, data: list },
    ])
  })

  it("does not bring back a price that the merchant took out of their own price list", async () => {
    shop.list("MUG", { stock: 5 })
    await shop.sync()
    const prices = [{ variant_id: (await shop.variant("MUG")).id, amount: 1, currency_code: "eur" }]
    const { id } = (await shop.post("/price-lists", { title: "Sale", description: "Over", status: "active", prices }))
      .price_list
    const own = () => shop.graph("price", ["id"], { price_list_id: id })
    await shop.post(`/price-lists/${id}/prices/batch`, { delete: [(await own())[0].id] })
    shop.site.insert("Item Price", { item_code: "MUG", price_list: "Standard Selling", price_list_rate: 10 })
    await shop.sync()
    expect([await own(), (await shop.offer("MUG")).price]).toEqual([[], 10])
  })

  it("does not take a fault of the database for a host's hook", async () => {
    const broken = jest
      .spyOn(shop.container().resolve("product"), "createProductVariants")
      .mockRejectedValue(new Error("Away"))
    await expect(hasProductHooks(shop.container())).rejects.toMatchObject({ message: "Away" })
    broken.mockRestore()
    expect(await hasProductHooks(shop.container())).toBe(false)
  })

  describe("with hooks on new products", () => {
    // A hook takes one handler for good, so these tests come last, and each lends it its own.
    let host: Record<string, (input) => unknown> = {}
    afterEach(() => void (host = {}))
    beforeAll(async () => {
      expect(await hasProductHooks(shop.container())).toBe(false)
      createProductsWorkflow.hooks.productsCreated(async (input) => void (await host.productsCreated?.(input)))
      createProductVariantsWorkflow.hooks.productVariantsCreated(
        async (input) => void (await host.variantsCreated?.(input)),
      )
    })

    it("runs a host's hooks for imported products, and for a variant that a template gains later", async () => {
      const seen = []
      host.productsCreated = ({ products }) =>
        seen.push(...products.map(({ title, variants }) => `${title} with ${variants.length}`))
      host.variantsCreated = ({ product_variants }) =>
        seen.push(...product_variants.map(({ sku, prices }) => `${sku} at ${prices[0].amount}`))
      shop.list("MUG")
      listTemplate(shop.site, "TEE", {
        "TEE-S": { values: { Size: "Small" }, price: 5 },
        "TEE-M": { values: { Size: "Medium" }, price: 6, item: { disabled: 1 } },
      })
      await shop.sync()
      expect(seen.splice(0).sort()).toEqual(["MUG at 10", "MUG with 1", "TEE with 1", "TEE-S at 5"])

      shop.site.update("Item", "TEE-M", { disabled: 0 })
      await shop.sync()
      expect(seen).toEqual(["TEE-M at 6"])
    })

    it("lists the product that a host's hook refuses, leaves nothing of it, and imports the others", async () => {
      host.productsCreated = ({ products }) =>
        products.some(({ title }) => title === "BAD") && Promise.reject(new Error("No brand"))
      const count = () =>
        Promise.all(["product_option", "price_set"].map(async (entity) => (await shop.graph(entity, ["id"])).length))
      const before = await count()
      for (const code of ["FIRST", "BAD", "LAST"]) shop.list(code)
      expect((await shop.sync()).counts).toMatchObject({ created: 2, failed: 1 })
      expect(await count()).toEqual(before.map((rows) => rows + 2))
      expect(await shop.failures()).toMatchObject([{ title: "BAD (BAD)", message: "No brand" }])
      expect([await shop.variant("BAD"), await shop.graph("inventory_item", ["id"], { sku: "BAD" })]).toEqual([
        undefined,
        [],
      ])
    })

    it("still announces a new product once", announcesOnce)

    describe("mapping", () => mappingSuite(shop))
    describe("templates", () => templatesSuite(shop))
  })
}
