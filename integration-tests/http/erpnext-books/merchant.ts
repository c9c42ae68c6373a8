import sharp from "sharp"
import { euroRegion, syncCatalogue } from "../../support/clients"
import { until } from "../../support/eventually"
import { type Shop, unique } from "../erpnext-orders/shop"

export const COMPANY = "Example Trading"
export const [STORES, WEB] = ["Stores - ET", "Finished Goods - ET"]

type Listing = { price?: number | null; stock?: Record<string, number>; item?: object; website?: object | null }

/** A picture that no other test has. */
export function picture() {
  const [r, g, b] = Buffer.from(unique("").slice(1), "hex")
  return sharp({ create: { width: 400, height: 400, channels: 3, background: { r, g, b } } })
    .png()
    .toBuffer()
}

/** What a merchant does in ERPNext's desk and in the admin, and what a shopper then sees. */
export function merchantOf(shop: Shop) {
  const publish = (item_code: string, website: object) =>
    shop.hasWebshop
      ? shop.desk.insert("Website Item", { item_code, ...website })
      : shop.desk.update("Item", item_code, { medusa_sell_online: 1 })

  /** An Item with a new code, a price of 10 and a Website Item. Null leaves either out. */
  async function list(word: string, { price = 10, stock = {}, item = {}, website = {} }: Listing = {}) {
    const item_code = unique(word)
    await shop.desk.insert("Item", { item_code, item_group: "Products", ...item })
    if (price !== null) {
      const valid_from = shop.erpnext.site.today(-1)
      await shop.desk.insert("Item Price", {
        item_code,
        price_list: "Standard Selling",
        price_list_rate: price,
        valid_from,
      })
    }
    for (const [warehouse, qty] of Object.entries(stock)) await shop.desk.receive(item_code, qty, warehouse)
    if (website) await publish(item_code, website)
    return item_code
  }

  async function listTemplate(variants: Listing[], template: Listing = {}) {
    const attribute = unique("Size")
    const item_attribute_values = variants.map((_, index) => ({ attribute_value: `S${index}`, abbr: `S${index}` }))
    await shop.desk.insert("Item Attribute", { attribute_name: attribute, item_attribute_values })
    const item = { ...template.item, has_variants: 1, attributes: [{ attribute }] }
    const variant_of = await list("SHIRT", { ...template, price: null, item })
    const codes = []
    for (const [index, variant] of variants.entries()) {
      const own = { ...variant.item, variant_of, attributes: [{ attribute, attribute_value: `S${index}` }] }
      codes.push(await list("SHIRT-S", { ...variant, item: own }))
    }
    return [variant_of, ...codes]
  }

  async function listBundle(parts: Record<string, number>, website = {}) {
    const item_code = await list("SET", { item: { is_stock_item: 0 }, website: null })
    const items = Object.entries(parts).map(([part, qty]) => ({ item_code: part, qty }))
    await shop.desk.insert("Product Bundle", { new_item_code: item_code, items })
    await publish(item_code, website)
    return item_code
  }

  /** By Data Import, which skips the check of a Website Item's picture. */
  async function importListings(rows: Record<string, string>[]) {
    const csv = [Object.keys(rows[0]), ...rows.map(Object.values)].map((line) => line.join(",")).join("\n")
    const file = await shop.desk.upload(`${unique("items")}.csv`, Buffer.from(csv), { is_private: 1 })
    const source = { reference_doctype: "Website Item", import_type: "Insert New Records", import_file: file.file_url }
    const { name } = await shop.desk.insert("Data Import", source)
    await shop.desk.call("frappe.core.doctype.data_import.data_import.form_start_import", { data_import: name })
    await until(async () => (await shop.desk.get("Data Import", name)).status === "Success")
  }

  const listingOf = async (item_code: string) => (await shop.desk.find("Website Item", { item_code }))[0]

  /** A picture on the site's disk that no File has the address of. ERPNext's thumbnails are such files. */
  async function fileWithoutRecord() {
    const { file_url } = await shop.desk.upload(`${unique("photo")}.png`, await picture())
    return (await listingOf(await list("PICTURED", { website: { website_image: file_url } }))).thumbnail
  }

  async function seen(sku: string) {
    await shop.quiet()
    const fields = "*variants.calculated_price,+variants.inventory_quantity,+metadata,+external_id"
    const region = await euroRegion(shop.store)
    const { products } = await shop.store(`/products?variants[sku]=${sku}&region_id=${region}&fields=${fields}`)
    return products[0] && { ...products[0].variants.find((one) => one.sku === sku), product: products[0] }
  }

  return {
    ...{ list, listTemplate, listBundle, importListings, listingOf, fileWithoutRecord, seen },
    /** How many a shopper can buy of each. */
    async offered(...skus: string[]) {
      const quantities = []
      for (const sku of skus) quantities.push(Math.max((await seen(sku)).inventory_quantity, 0))
      return quantities
    },
    async sync() {
      const run = await syncCatalogue(shop.admin)
      expect(run).toMatchObject({ status: "succeeded", counts: { failed: 0 } })
      await shop.quiet()
      return run
    },
    async edit(order, quantity: number) {
      await shop.admin("/order-edits", { order_id: order.id })
      await shop.admin(`/order-edits/${order.id}/items/item/${order.items[0].id}`, { quantity })
      await shop.admin(`/order-edits/${order.id}/request`, {})
      await shop.admin(`/order-edits/${order.id}/confirm`, {})
    },
    /** Every entry of a kind in the last check. */
    findings: async (kind: string) => (await shop.admin(`/erpnext/findings/${kind}?limit=200`)).entries,
    failures: async () => (await shop.admin("/erpnext/failures?limit=200")).failures,
  }
}
