import { removeWebshop } from "../../simulators/erpnext/without-webshop"
import { until } from "../../support/eventually"
import { realSite } from "../../support/real-erpnext"
import { arrived, checkOut } from "../erpnext-orders/buying"
import { type Shop, unique } from "../erpnext-orders/shop"
import { withoutWebhooks } from "../erpnext-orders/state"
import { itemDetailsSuite } from "./item-details"
import { merchantOf, STORES } from "./merchant"
import { salesUnitsSuite } from "./sales-units"

export function plainItemsSuite(shop: Shop) {
  const merchant = merchantOf(shop)
  const { seen, offered } = merchant
  const tick = (code: string, medusa_sell_online = 1) => shop.desk.update("Item", code, { medusa_sell_online })
  const rename = (doctype: string, old_name: string, new_name: string) =>
    shop.desk.call("frappe.client.rename_doc", { doctype, old_name, new_name })
  async function stored(id: string) {
    await shop.quiet()
    return (await shop.admin(`/products?id=${id}`)).products[0]
  }
  async function run(body: object) {
    const { id } = (await shop.admin("/erpnext/runs", body)).run
    const done = await until(async () => {
      const { run } = await shop.admin(`/erpnext/runs/${id}`)
      return run.finished_at && run
    })
    expect(done).toMatchObject({ status: "succeeded", counts: { failed: 0 } })
    return done
  }
  async function addGroup(word: string, more = {}) {
    const group = { item_group_name: unique(word), parent_item_group: "All Item Groups", ...more }
    return (await shop.desk.insert("Item Group", group)).name
  }

  let installWebshop = () => {}
  // The site keeps its Items, and other tests' are not to be ticked.
  afterEach(async () => {
    installWebshop()
    const ticked = shop.hasWebshop ? await shop.desk.find("Item", { medusa_sell_online: 1 }) : []
    await withoutWebhooks(shop, async () => {
      for (const { name } of ticked) await tick(name, 0)
    })
  })

  it("sells plain Items by their box or their group, through renames, deletions and orders", async () => {
    if (!realSite) installWebshop = removeWebshop(shop.erpnext.site)
    const parent = await addGroup("Kitchen", { is_group: 1 })
    const item_group = await addGroup("Cups", { parent_item_group: parent })
    if (realSite && shop.hasWebshop) await shop.connector.saveSettings({ product_source: "items" })
    expect((await shop.admin("/erpnext/test", {})).connection.user).toEqual(expect.any(String))
    const { setup } = await shop.admin("/erpnext/setup", {})
    expect([...setup.custom_fields, ...setup.webhooks].filter(({ status }) => status === "failed")).toEqual([])
    expect(setup.missing_permissions.map(({ doctype }) => doctype)).not.toContain("Website Item")
    expect((await shop.admin("/erpnext/settings")).settings.product_source).toBe("items")
    expect(await merchant.findings("unchecked")).toEqual([])
    if (shop.hasWebshop) expect(await merchant.findings("nothing_chosen")).toMatchObject([{ detail: expect.stringContaining("Sell online") }])

    const plain = { website: null }
    const description = "<p>Holds <b>0.3 l</b></p>"
    const cup = await merchant.list("Große Tasse", { ...plain, stock: { [STORES]: 5 }, item: { description } })
    const [shirt, small, large] = await merchant.listTemplate([plain, plain], plain)
    const [grouped, disabled] = [
      await merchant.list("GROUPED", { ...plain, item: { item_group } }),
      await merchant.list("OLD", { ...plain, item: { item_group, disabled: 1 } }),
    ]
    await tick(small)
    await shop.admin("/erpnext/findings", {})
    expect(await merchant.findings("off_sale")).toContainEqual(expect.objectContaining({ detail: expect.stringContaining(`Its template ${shirt}`) }))
    expect([await seen(cup), await seen(small)]).toEqual([undefined, undefined])

    await tick(cup)
    await tick(shirt)
    const { product } = await seen(cup)
    expect(product).toMatchObject({ title: cup, description: "Holds 0.3 l", external_id: `Item:${cup}` })
    expect((await seen(small)).product).toMatchObject({ description: null, variants: [{ sku: small }] })
    expect((await shop.admin(`/erpnext/products/${product.id}`)).sources).toMatchObject([
      { erpnext_url: expect.stringContaining(`/app/item/${encodeURIComponent(cup)}`) },
    ])
    expect(await merchant.findings("nothing_chosen")).toEqual([])
    await tick(large)
    await tick(small, 0)
    expect((await seen(large)).product.variants).toHaveLength(1)

    await shop.admin("/erpnext/settings", { item_groups: [parent] })
    expect((await run({ kind: "full", dry_run: true })).counts).toMatchObject({ created: 1, deleted: 0 })
    await merchant.sync()
    expect((await shop.admin(`/product-variants?q=${disabled}`)).variants).toEqual([])
    const groupedProduct = (await seen(grouped)).product
    expect((await shop.desk.get("Item Group", item_group)).medusa_id).toBe(groupedProduct.collection_id)

    const before = await shop.desk.get("Item", cup)
    expect((await arrived(shop, await checkOut(shop, { [cup]: 2 }))).items[0]).toMatchObject({ item_code: cup, warehouse: STORES })
    expect([await offered(cup), (await shop.desk.get("Item", cup)).modified]).toEqual([[3], before.modified])
    await shop.admin(`/products/${product.id}`, { subtitle: "Ours", metadata: { short_description: "Ours too" } })
    await tick(cup, 0)
    expect((await stored(product.id)).status).toBe("draft")
    await tick(cup)

    // The old code goes to a new Item, whose webhook comes before anything has told of the rename.
    const renamed = unique("MUG")
    await rename("Item", cup, renamed)
    await rename("Item Group", parent, `${parent} 2`)
    await shop.desk.insert("Item", { item_code: cup, item_group })
    await shop.quiet()
    await withoutWebhooks(shop, () => shop.desk.remove("Item", grouped))
    await run({ kind: "changes" })
    expect((await seen(renamed)).product).toMatchObject({
      ...{ id: product.id, handle: product.handle, external_id: `Item:${renamed}`, subtitle: "Ours" },
      metadata: { item_code: renamed, short_description: "Ours too" },
    })
    expect((await shop.admin("/erpnext/settings")).settings.item_groups).toEqual([`${parent} 2`])
    expect(await stored(groupedProduct.id)).toBeUndefined()
    const namesake = (await seen(cup)).product
    expect(namesake.id).not.toBe(product.id)
    await shop.desk.remove("Item", cup)
    expect(await stored(namesake.id)).toBeUndefined()
  })

  it("keeps products, addresses and the merchant's edits when the source is switched", async () => {
    if (!shop.hasWebshop) {
      await expect(shop.admin("/erpnext/settings", { product_source: "website_items" })).rejects.toThrow(/^400/)
      return
    }
    const [, small] = await merchant.listTemplate([{}, { website: null }], { website: { ranking: 7, web_long_description: "Linen" } })
    const { product } = await seen(small)
    const tea = (await seen("TEA")).product
    await shop.admin(`/products/${product.id}`, { handle: "our-shirt", subtitle: "Ours", discountable: true })
    await expect(shop.admin("/erpnext/settings", { product_source: "items" })).rejects.toThrow("would become a draft")
    await withoutWebhooks(shop, () => tick(product.metadata.item_code))
    await shop.admin("/erpnext/settings", { product_source: "items" })
    expect((await run({ kind: "full", dry_run: true })).counts).toMatchObject({ created: 0, deleted: 0 })
    await merchant.sync()
    const kept = { id: product.id, handle: "our-shirt", subtitle: "Ours", discountable: true, status: "published" }
    expect(await stored(product.id)).toMatchObject({ ...kept, description: "Linen", metadata: { ranking: 7 }, variants: [{}, {}] })
    expect((await stored(tea.id)).status).toBe("draft")

    await shop.admin("/erpnext/settings", { product_source: "website_items" })
    for (const { id } of [product, tea]) await shop.admin(`/erpnext/products/${id}/sync`, {})
    expect(await stored(product.id)).toMatchObject({ id: product.id, handle: "our-shirt", variants: [{ sku: small }] })
    expect((await seen("TEA")).product).toMatchObject({ id: tea.id, handle: tea.handle })
  })

  salesUnitsSuite(shop)
  itemDetailsSuite(shop)
}
