import { refreshStock } from "../../../src/erpnext/stock/refresh-stock"
import { moveStock } from "../../simulators/erpnext/doctypes/stock"
import { buy } from "../onboarding/shopper"
import type { Shop } from "./shop"

export function stockSuite(shop: Shop) {
  const quantityOf = async (sku) => (await shop.offer(sku)).quantity

  it("counts actual minus reserved in the website warehouse, its children, or the chosen ones", async () => {
    await shop.post("/erpnext/settings", { warehouses: ["Stores - ET"] })
    const places = { CHOSEN: null, OWN: "Finished Goods - ET", GROUP: "All Warehouses - ET" }
    for (const [code, website_warehouse] of Object.entries(places)) {
      shop.list(code, { price: 1, website: { website_warehouse } })
      moveStock(shop.site, code, { actual: 80, reserved: 29 })
      moveStock(shop.site, code, { actual: 7.9, warehouse: "Finished Goods - ET" })
    }
    shop.list("OVERSOLD", { price: 1, stock: 2 })
    moveStock(shop.site, "OVERSOLD", { reserved: 5 })
    shop.list("SERVICE", { price: 1, item: { is_stock_item: 0 } })
    await shop.sync()

    expect(await Promise.all(["CHOSEN", "OWN", "GROUP", "OVERSOLD"].map(quantityOf))).toEqual([51, 7, 58, 0])
    expect((await shop.variant("SERVICE")).manage_inventory).toBe(false)

    await shop.post("/erpnext/settings", { warehouses: ["Finished Goods - ET"] })
    shop.site.update("Item", "SERVICE", { is_stock_item: 1 })
    moveStock(shop.site, "SERVICE", { actual: 3, warehouse: "Finished Goods - ET" })
    await shop.sync("changes")
    expect([await quantityOf("CHOSEN"), await quantityOf("SERVICE")]).toEqual([7, 3])
  })

  it("subtracts a unit that is reserved for a Medusa order once", async () => {
    shop.list("MUG", { price: 10, stock: 80 })
    moveStock(shop.site, "MUG", { reserved: 29 })
    await shop.sync()
    const order = await buy(shop.api, { handle: "mug", country: "de", quantity: 2 })
    await shop.sync()
    expect(await quantityOf("MUG")).toBe(49)

    shop.site.insert("Custom Field", { dt: "Sales Order", fieldname: "medusa_order_id", fieldtype: "Data" })
    shop.site.insert("Sales Order", {
      ...{ docstatus: 1, medusa_order_id: order.id, delivery_date: shop.site.today() },
      ...{ customer: shop.site.insert("Customer", { customer_name: "Test Buyer" }).name },
      items: [{ item_code: "MUG", qty: 2 }],
    })
    await refreshStock(shop.container(), ["MUG"])
    await shop.settle()
    expect([await quantityOf("MUG"), await shop.failures()]).toEqual([49, []])

    await shop.post(`/orders/${order.id}/fulfillments`, { items: [{ id: order.items[0].id, quantity: 2 }] })
    await shop.sync()
    expect(await quantityOf("MUG")).toBe(49)
  })

  it("stops offering a batch in the first poll after it expires, and without the right to read batches in a full run", async () => {
    shop.list("MILK", { price: 1, item: { has_batch_no: 1 } })
    for (const days of [0, 1, 9]) {
      const { name } = shop.site.insert("Batch", {
        batch_id: `LOT-${days}`,
        item: "MILK",
        expiry_date: shop.site.today(days),
      })
      moveStock(shop.site, "MILK", { actual: 2, batch_no: name })
    }
    shop.site.clockOffsetMs = 3 * 60_000
    await shop.sync()
    shop.site.clockOffsetMs = 24 * 3_600_000
    await shop.sync("changes")
    expect(await quantityOf("MILK")).toBe(4)

    shop.site.denied.add("Batch:read")
    shop.site.clockOffsetMs *= 2
    await shop.sync()
    expect(await quantityOf("MILK")).toBe(2)
  })

  it("puts back stock that was edited in Medusa", async () => {
    shop.list("MUG")
    await shop.sync()
    const [{ id, location_levels }] = (await shop.variant("MUG")).inventory
    await shop.post(`/inventory-items/${id}/location-levels/${location_levels[0].location_id}`, {
      stocked_quantity: 99,
    })
    await shop.sync()
    expect(await quantityOf("MUG")).toBe(5)
  })
}
