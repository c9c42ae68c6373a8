import { arrived, checkOut, fillCart } from "../erpnext-orders/buying"
import { type Shop, unique } from "../erpnext-orders/shop"
import { withoutWebhooks } from "../erpnext-orders/state"
import { merchantOf, STORES } from "./merchant"

export function itemDetailsSuite(shop: Shop) {
  const merchant = merchantOf(shop)
  const { seen, offered } = merchant
  const sync = async (code: string) => shop.admin(`/erpnext/products/${(await seen(code)).product.id}/sync`, {})

  it("brings weight, barcodes, customs number, groups and chosen fields, and keeps what the merchant entered", async () => {
    const [ean, upc] = ["5901234123457", "036000291452"]
    const group = { item_group_name: unique("Gifts"), parent_item_group: "All Item Groups" }
    const item_group = (await shop.desk.insert("Item Group", group)).name
    await shop.desk.insert("Customs Tariff Number", { tariff_number: "69120021" })
    await shop.desk.insert("Custom Field", { dt: "Item", fieldname: "custom_glaze", label: "Glaze", fieldtype: "Data" })
    await shop.desk.insert("Custom Field", { dt: "Item", fieldname: "custom_pin", label: "PIN", fieldtype: "Password" })
    for (const field of ["valuation_rate", "custom_pin"])
      await expect(shop.admin("/erpnext/settings", { item_fields: [field] })).rejects.toThrow(/^400/)
    await shop.admin("/erpnext/settings", { item_fields: ["custom_glaze"] })
    await shop.admin("/products", {
      ...{ title: "Ours", options: [{ title: "Size", values: ["One"] }] },
      variants: [{ title: "One", sku: "OURS", upc, options: { Size: "One" }, prices: [] }],
    })
    const barcodes = [{ barcode: ean, barcode_type: "EAN" }, { barcode: upc }]
    const item = { weight_per_unit: 1.5, weight_uom: "Pound", customs_tariff_number: "69120021", custom_glaze: "釉薬" }
    const vase = await merchant.list("VASE", { item: { ...item, barcodes }, website: { website_item_groups: [{ item_group }] } })
    const { id, product, ...variant } = await seen(vase)
    expect(variant).toMatchObject({ weight: 680.389, hs_code: "69120021", barcode: ean, ean, upc: null })
    expect([Number(product.weight), product.metadata.custom_glaze]).toEqual([680.389, "釉薬"])
    const { categories } = (await shop.admin(`/products/${product.id}?fields=*categories`)).product
    expect(categories.map(({ name }) => name).sort()).toEqual(shop.hasWebshop ? [item_group, "Products"] : ["Products"])
    expect(await merchant.failures()).toMatchObject([{ severity: "warning", message: expect.stringContaining("because OURS has it") }])
    expect((await sync(vase)).counts).toMatchObject({ unchanged: 1 })

    // The barcode moves to an Item whose webhook comes first.
    await shop.admin(`/products/${product.id}/variants/${id}`, { hs_code: "6913" })
    await withoutWebhooks(shop, () => shop.desk.update("Item", vase, { barcodes: [], weight_per_unit: 0, customs_tariff_number: null, custom_glaze: null }))
    expect((await seen(await merchant.list("JUG", { item: { barcodes: [barcodes[0]] } }))).ean).toBe(ean)
    await sync(vase)
    const after = await seen(vase)
    expect(after).toMatchObject({ weight: null, hs_code: "6913", ean: null, product: { weight: null } })
    expect(after.product.metadata).not.toHaveProperty("custom_glaze")
  })

  it("ships no service, and keeps a safety stock back from new orders only", async () => {
    await shop.admin("/erpnext/settings", { unshipped_services: false, safety_stock: 2 })
    const lesson = await merchant.list("LESSON", { item: { is_stock_item: 0 } })
    const cup = await merchant.list("CUP", { stock: { [STORES]: 10 }, item: { safety_stock: 7 } })
    expect(await offered(cup)).toEqual([8])
    const cart = await fillCart(shop, { [lesson]: 1 })
    const order = await checkOut(shop, { [cup]: 8, [lesson]: 1 })
    await arrived(shop, order)

    await shop.admin("/erpnext/settings", { unshipped_services: true, item_safety_stock: true })
    await sync(lesson)
    const carts = [(await shop.store(`/carts/${cart.id}`)).cart, await fillCart(shop, { [lesson]: 1 })]
    expect([cart, ...carts].map(({ items }) => items[0].requires_shipping)).toEqual([true, false, false])
    await shop.desk.receive(cup, 1)
    await shop.quiet()
    const [{ stocked_quantity, reserved_quantity }] = (await shop.admin(`/inventory-items?sku=${cup}`)).inventory_items
    expect([stocked_quantity, reserved_quantity]).toEqual([8, 8])
    for (const { id, quantity } of order.items) await shop.admin(`/orders/${order.id}/fulfillments`, { items: [{ id, quantity }] })
    await shop.desk.receive(cup, 5)
    expect(await offered(cup)).toEqual([1])
  })
}
