import { ErpnextClient } from "../../../src/erpnext/client/client"
import { upload } from "../../simulators/erpnext/doctypes/files"
import { buy } from "../onboarding/shopper"
import { answerOf, type Shop } from "./shop"

const PNG = Buffer.from("89504e470d0a1a0a0000000d49484452", "hex")

export function mappingSuite(shop: Shop) {
  async function whileFilesWait(look) {
    const { promise, resolve } = Promise.withResolvers<void>()
    const { download } = ErpnextClient.prototype
    const spy = jest.spyOn(ErpnextClient.prototype, "download").mockImplementation(function (...args) {
      return promise.then(() => download.apply(this, args))
    })
    await look().finally(resolve)
    await shop.settle()
    spy.mockRestore()
  }

  it("maps every field, and the product can be bought at once", async () => {
    shop.site.insert("Brand", { brand: "Example Care" })
    shop.site.insert("Item Group", { item_group_name: "Clinic", is_group: 1 })
    shop.site.insert("Item Group", { item_group_name: "Gloves & Masks", parent_item_group: "Clinic" })
    shop.list("GL/M 1", {
      price: 4.6,
      stock: 80,
      item: { item_group: "Gloves & Masks", brand: "Example Care", country_of_origin: "Germany", stock_uom: "Box" },
      website: {
        web_item_name: "Handschuhe, Größe M",
        web_long_description: "<p>Thin &amp; strong.<br>Blue.</p><ul><li>100 a box</li></ul><script>alert(1)</script>",
        short_description: "Size < 9",
        ranking: 10,
        website_specifications: [
          { label: "Material", description: "<p>Nitrile</p>" },
          { label: "Sterile", description: "Yes" },
        ],
      },
    })
    expect((await shop.sync()).counts).toMatchObject({ created: 1, failed: 0, warnings: 0 })

    const product = await shop.product("GL/M 1")
    expect(product).toMatchObject({
      title: "Handschuhe, Größe M",
      handle: "handschuhe-grosse-m",
      description: "Thin & strong.\nBlue.\n\n• 100 a box",
      status: "published",
      origin_country: "DE",
      discountable: false,
      collection: { title: "Gloves & Masks", metadata: { parent_item_group: "Clinic" } },
      variants: [{ title: "Default", manage_inventory: true, allow_backorder: false }],
      metadata: {
        UOM: "Box",
        item_code: "GL/M 1",
        short_description: "Size < 9",
        ranking: 10,
        brand_name: "Example Care",
        specifications: [
          { label: "Material", description: "Nitrile" },
          { label: "Sterile", description: "Yes" },
        ],
      },
    })
    const [parent] = await shop.graph("product_category", ["name", "parent_category_id"], {
      id: product.categories[0].parent_category_id,
    })
    expect([product.categories[0].name, parent]).toMatchObject([
      "Gloves & Masks",
      { name: "Clinic", parent_category_id: null },
    ])
    expect((await buy(shop.api, { handle: product.handle, country: "de", quantity: 2 })).items[0].unit_price).toBe(4.6)
  })

  it("follows ERPNext in mapped fields and keeps the merchant's edits in the others", async () => {
    const { name } = shop.list("MUG", {
      price: 10,
      website: { web_long_description: "Old", website_specifications: [{ label: "A", description: "1" }] },
    })
    await shop.sync()
    const { id, categories } = await shop.product("MUG")
    const [own] = await shop.graph("product_category", ["id"], { handle: "decor" })
    await shop.post(`/products/${id}`, {
      ...{ title: "Edited", subtitle: "Mine", handle: "my-mug", discountable: true, metadata: { note: "mine" } },
      images: [{ url: "https://example.com/mine.png" }],
      categories: [{ id: categories[0].id }, { id: own.id }],
    })
    expect((await shop.sync()).counts.updated).toBe(1)
    expect((await shop.product("MUG")).title).toBe("MUG")

    shop.site.update("Item", "MUG", { item_group: "Services" })
    shop.site.update("Website Item", name, {
      web_long_description: "",
      website_specifications: [],
      on_backorder: 1,
      published: 0,
    })
    await shop.sync("changes")

    const product = await shop.product("MUG")
    expect(product).toMatchObject({
      ...{ id, subtitle: "Mine", handle: "my-mug", discountable: true, description: null, status: "draft" },
      metadata: { note: "mine", specifications: [] },
      images: [{ url: "https://example.com/mine.png" }],
      collection: { title: "Services" },
      variants: [{ allow_backorder: true }],
    })
    expect(product.categories.map((category) => category.name).sort()).toEqual(["Decor", "Services"])
  })

  it("sells before the pictures are there, copies each once, and warns of those that are missing, private or no picture", async () => {
    shop.site.files
      .set("/files/blue mug #1 ü.png", PNG)
      .set("/private/files/secret.png", PNG)
      .set("/files/page.png", Buffer.from("<svg/>"))
    const listing = shop.list("PUBLIC", { price: 1, stock: 2, website: { website_image: "/files/blue mug #1 ü.png" } })
    shop.list("MISSING", { price: 1, website: { website_image: "/files/late.png" } })
    shop.list("PRIVATE", { price: 1, item: { image: "/private/files/secret.png" } })
    shop.list("MARKUP", { price: 1, website: { website_image: "/files/page.png" } })
    const downloads = (path) => shop.erp.requests.filter((one) => one.method === "GET" && path.test(one.path))
    const widget = async () => (await shop.get(`/erpnext/products/${(await shop.product("PUBLIC")).id}`)).sources[0]

    await whileFilesWait(async () => {
      expect((await shop.sync()).counts).toMatchObject({ created: 4, warnings: 1, failed: 0 })
      expect(await shop.offer("PUBLIC")).toEqual({ price: 1, quantity: 2 })
      expect((await shop.get("/erpnext/status")).status.pending_pictures).toBe(3)
      expect(await widget()).toMatchObject({ pictures_pending: true })
    })
    const { thumbnail, images } = await shop.product("PUBLIC")
    expect(images.map(({ url }) => url)).toEqual([thumbnail])
    expect(await answerOf(shop.api.get(new URL(thumbnail).pathname, { responseType: "arraybuffer" }))).toEqual(PNG)
    expect((await shop.get("/erpnext/status")).status.pending_pictures).toBe(0)
    expect(await widget()).toMatchObject({ pictures_pending: false, failure: null })
    const failures = await shop.failures()
    expect(failures.map(({ severity, message }) => `${severity}: ${message}`).sort()).toEqual([
      "warning: The picture /files/late.png is missing in ERPNext.",
      "warning: The picture /files/page.png is not a PNG, JPEG, GIF, WebP or AVIF file.",
      "warning: The picture /private/files/secret.png is private.",
    ])

    const retry = () => shop.post(`/erpnext/failures/${failures.find(({ kind }) => kind === "pictures").id}/retry`)
    expect((await retry()).failure).toMatchObject({ attempts: 2 })
    shop.site.files.set("/files/late.png", PNG)
    expect((await retry()).failure).toBeNull()
    expect((await shop.product("MISSING")).images).toHaveLength(1)
    await shop.post(`/erpnext/products/${(await shop.product("PUBLIC")).id}/sync`)
    expect((await shop.sync()).counts).toMatchObject({ updated: 0, warnings: 2 })
    await shop.settle()
    expect([/blue/, /page/, /private/].map((path) => downloads(path).length)).toEqual([1, 1, 0])

    upload(shop.site, "/files/green.png", Buffer.concat([PNG, Buffer.from("green")]))
    shop.site.set("Website Item", listing.name, { website_image: "/files/green.png" })
    await whileFilesWait(async () => {
      await shop.sync()
      expect((await shop.product("PUBLIC")).thumbnail).toBe(thumbnail)
    })
    const renewed = await shop.product("PUBLIC")
    expect(renewed.images.map(({ url }) => url)).toEqual([renewed.thumbnail])
    expect(renewed.thumbnail).not.toBe(thumbnail)
  })

  it("copies again a file that was overwritten on the disk, also one that the first release copied", async () => {
    shop.site.files.set("/files/disk.png", PNG)
    shop.list("DISK", { price: 1, item: { image: "/files/disk.png" } })
    const shown = async () => {
      await shop.sync()
      await shop.settle()
      const { pathname } = new URL((await shop.product("DISK")).thumbnail)
      return answerOf(shop.api.get(pathname, { responseType: "arraybuffer" }))
    }
    const overwrite = (text: string) => shop.site.files.set("/files/disk.png", Buffer.concat([PNG, Buffer.from(text)]))
    await shown()
    overwrite("second")
    expect(String(await shown())).toMatch(/second$/)

    const database = shop.container().resolve("__pg_connection__")
    await database("erpnext_reference").update({ source_version: null, created_at: new Date(0) })
    overwrite("third")
    expect(String(await shown())).toMatch(/third$/)
    expect((await shop.sync()).counts).toMatchObject({ unchanged: 1 })
  })

  it("orders the store's listing by ranking, before the merchant's own products", async () => {
    for (const ranking of [9, -1, 100, 0, 10]) shop.list(`R${ranking}`, { price: 1, website: { ranking } })
    await shop.sync()

    const { products } = await shop.store("/products?order=ranking&limit=6&fields=title,metadata")
    expect(products.map(({ title, metadata }) => (metadata.sample ? "own" : title))).toEqual([
      "R100",
      "R10",
      "R9",
      "R0",
      "R-1",
      "own",
    ])
  })

  it("follows a group's rename, move and deletion", async () => {
    for (const item_group_name of ["Cups", "Kitchen"]) shop.site.insert("Item Group", { item_group_name, is_group: 1 })
    shop.list("CUP", { price: 1, item: { item_group: "Cups" } })
    await shop.sync()
    const { collection, categories } = await shop.product("CUP")

    shop.site.rename("Item Group", "Cups", "Beakers")
    shop.site.update("Item Group", "Beakers", { parent_item_group: "Kitchen" })
    await shop.sync()
    expect(await shop.product("CUP")).toMatchObject({
      collection: { id: collection.id, title: "Beakers" },
      categories: [{ id: categories[0].id, name: "Beakers", parent_category_id: expect.any(String) }],
    })

    shop.site.update("Item", "CUP", { item_group: "Products" })
    shop.site.remove("Item Group", "Beakers")
    await shop.sync()
    expect(await shop.graph("product_collection", ["id"], { id: collection.id })).toEqual([])
    expect(await shop.graph("product_category", ["id"], { id: categories[0].id })).toEqual([])
  })
}
