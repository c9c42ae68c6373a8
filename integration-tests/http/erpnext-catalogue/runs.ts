import { basePriceIdOf } from "../../../src/erpnext/catalogue/ids"
import { emptyReport } from "../../../src/erpnext/catalogue/report"
import { listTemplate } from "../../simulators/erpnext/listing"
import { until } from "../../support/eventually"
import type { Shop } from "./shop"

const CATALOGUE = [
  "product",
  "variant",
  "price",
  "price_list",
  "inventory_level",
  "product_category",
  "product_collection",
]

export function runsSuite(shop: Shop) {
  const snapshot = () =>
    Promise.all(
      CATALOGUE.map(async (entity) => (await shop.graph(entity, ["id", "updated_at"])).map(JSON.stringify).sort()),
    )

  it("shows in a dry run what the real run then does, and a run after that writes nothing", async () => {
    const [kept, gone] = ["KEPT", "GONE", "SAME"].map((code) => shop.list(code))
    await shop.sync()
    shop.site.update("Website Item", kept.name, { web_item_name: "New name" })
    shop.site.remove("Website Item", gone.name)
    shop.site.insert("Item Group", { item_group_name: "Cups" })
    listTemplate(
      shop.site,
      "CUP",
      { "CUP-S": { values: { Size: "Small" }, price: 5 } },
      { item: { item_group: "Cups" } },
    )
    shop.site.insert("Item Price", {
      item_code: "KEPT",
      price_list: "Standard Selling",
      price_list_rate: 8,
      valid_upto: shop.site.today(5),
    })

    const before = await snapshot()
    const dry = await shop.sync("full", { dry_run: true })
    expect(await snapshot()).toEqual(before)
    expect(dry).toMatchObject({ done: 3, total: 3, counts: { created: 1, updated: 1, unchanged: 1, deleted: 1 } })
    expect(dry.samples.map(({ outcome, item_code }) => `${outcome} ${item_code}`).sort()).toEqual([
      "created CUP",
      "deleted GONE",
      "updated KEPT",
    ])
    expect((await shop.sync()).counts).toEqual(dry.counts)

    const after = await snapshot()
    expect((await shop.sync()).counts).toMatchObject({ unchanged: 3, updated: 0 })
    for (const sku of ["KEPT", "CUP-S"])
      await shop.post(`/erpnext/products/${(await shop.variant(sku)).product_id}/sync`)
    expect(await snapshot()).toEqual(after)
    expect(shop.erp.requests.filter(({ writes }) => writes)).toEqual([])
  })

  it("reconciles at night what no time stamp shows, and prunes old runs", async () => {
    shop.site.insert("Brand", { brand: "Old" })
    shop.list("MUG", { price: 10, item: { brand: "Old" } })
    const first = await shop.sync()
    await shop.erpnext().updateErpnextRuns({ id: first.id, finished_at: new Date(Date.now() - 31 * 86_400_000) })
    shop.site.rename("Brand", "Old", "New")
    shop.site.set("Item Price", shop.site.find("Item Price")[0].name, {
      price_list_rate: 11,
      modified: "2020-01-01 00:00:00",
    })
    await shop.job("nightly")
    await shop.settle()

    expect([(await shop.product("MUG")).metadata.brand_name, (await shop.offer("MUG")).price]).toEqual(["New", 11])
    expect((await shop.get("/erpnext/runs")).runs).toMatchObject([{ trigger: "nightly", status: "succeeded" }])
  })

  it("finds each kind of edit that was made in Medusa among many products", async () => {
    for (let index = 0; index < 25; index++) shop.list(`ITEM-${index}`, index ? { price: 10, stock: 5 } : {})
    await shop.sync()
    const edit = async (sku, changes) => {
      const { id, product_id } = await shop.variant(sku)
      await shop.post(`/products/${product_id}/variants/${id}`, changes)
    }
    await shop
      .container()
      .resolve("pricing")
      .addPrices({
        priceSetId: (await shop.graph("variant", ["price_set.id"], { sku: "ITEM-0" }))[0].price_set.id,
        prices: [{ currency_code: "eur", amount: 1 }],
      })
    expect((await shop.sync()).counts).toMatchObject({ updated: 1, unchanged: 24 })

    await shop.post(`/products/${(await shop.variant("ITEM-1")).product_id}`, { title: "Mine" })
    await edit("ITEM-2", { allow_backorder: true })
    await edit("ITEM-3", { prices: [] })
    const [{ id, location_levels }] = (await shop.variant("ITEM-4")).inventory
    await shop.post(`/inventory-items/${id}/location-levels/${location_levels[0].location_id}`, {
      stocked_quantity: 99,
    })

    expect((await shop.sync()).counts).toMatchObject({ updated: 4, unchanged: 21 })
  })

  it("runs one at a time", async () => {
    shop.list("MUG")
    const gate = Promise.withResolvers()
    shop.erp.faults.push({ when: ({ doctype }) => doctype === "Bin", before: () => gate.promise })
    const start = async () => (await shop.post("/erpnext/runs", { kind: "full" })).run
    const first = await start()
    await until(() => shop.erp.faults[0].times === 0)
    const [second, third] = [await start(), await start()]

    expect(third.id).toBe(second.id)
    expect((await shop.get("/erpnext/runs")).runs.map(({ status }) => status)).toEqual(["queued", "running"])
    gate.resolve(null)
    expect([(await shop.finished(first)).counts.created, (await shop.finished(second)).counts.unchanged]).toEqual([
      1, 1,
    ])
  })

  it("picks a killed run up after its last page, and finishes what it had half made", async () => {
    const [done, half] = ["DONE", "HALF", "UNLINKED"].map((code) => shop.list(code))
    const products = shop.container().resolve("product")
    const bare = await products.createProducts({
      title: "HALF",
      external_id: half.name,
      options: [{ title: "Default", values: ["Default"] }],
    })
    const { variants } = await products.createProducts({
      title: "UNLINKED",
      variants: [{ title: "Default", sku: "UNLINKED", manage_inventory: true }],
    })
    const prices = [{ id: basePriceIdOf(variants[0].id), amount: 9, currency_code: "eur" }]
    const unlinkedSet = await shop.container().resolve("pricing").createPriceSets({ prices })
    const emit = jest.spyOn(shop.container().resolve("event_bus"), "emit")
    await shop
      .container()
      .resolve("inventory")
      .createInventoryItems([{ sku: "HALF" }, { sku: "UNLINKED" }])
    const killed = await shop.erpnext().createErpnextRuns({
      ...{
        kind: "full",
        trigger: "nightly",
        status: "running",
        attempts: 1,
        started_at: new Date(),
        cursor: done.name,
        done: 1,
      },
      counts: { ...emptyReport().counts, unchanged: 1 },
    })
    await shop.job("sweep")

    expect(await shop.finished(killed)).toMatchObject({
      status: "succeeded",
      done: 3,
      counts: { unchanged: 1, failed: 0 },
    })
    expect([await shop.variant("DONE"), (await shop.product("HALF")).id]).toEqual([undefined, bare.id])
    for (const sku of ["HALF", "UNLINKED"]) expect(await shop.offer(sku)).toEqual({ price: 10, quantity: 5 })
    expect((await shop.variant("UNLINKED")).prices).toMatchObject([{ price_set_id: unlinkedSet.id, amount: 10 }])
    expect(emit.mock.calls.flatMap(([events]) => events)).toContainEqual({
      name: "product.created",
      data: { id: bare.id },
    })
    emit.mockRestore()
  })

  it("removes a fifth of a large catalogue by itself, and waits for confirmation beyond that", async () => {
    const names = Array.from({ length: 30 }, (_, index) => shop.list(`ITEM-${index}`, { price: 1 }).name)
    const trash = (count) => names.splice(0, count).forEach((name) => shop.site.remove("Website Item", name))
    const status = async () => (await shop.get("/erpnext/status")).status
    await shop.sync()
    trash(6)
    expect((await shop.sync()).counts.deleted).toBe(6)

    trash(5)
    const held = await shop.sync()
    expect(held).toMatchObject({ held_removals: 5, counts: { deleted: 0 } })
    expect((await shop.sync("changes")).counts.deleted).toBe(0)
    expect(await status()).toMatchObject({ linked_products: 24, held_run: { held_removals: 5 } })

    const confirm = async ({ id }) => shop.finished((await shop.post(`/erpnext/runs/${id}/confirm`)).run)
    trash(1)
    const grown = await confirm(held)
    expect(grown.held_removals).toBe(6)
    expect((await confirm(grown)).counts.deleted).toBe(6)
    expect(await status()).toMatchObject({ linked_products: 18, held_run: null })
  })
}
