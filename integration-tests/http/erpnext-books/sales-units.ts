import { euroRegion, prepareCheckout } from "../../support/clients"
import { arrived, checkOut, fillCart, stateBecomes } from "../erpnext-orders/buying"
import { readyQuote } from "../erpnext-orders/quoting"
import type { Shop } from "../erpnext-orders/shop"
import { merchantOf, STORES } from "./merchant"

export function salesUnitsSuite(shop: Shop) {
  const merchant = merchantOf(shop)
  const { seen, offered } = merchant
  const boxesOf = (conversion_factor: number) => ({ sales_uom: "Box", uoms: [{ uom: "Box", conversion_factor }] })

  it("sells 52,900 pieces as 52 boxes at 1,290, and shares the loose ones with a bundle", async () => {
    const screws = await merchant.list("SCREW", { price: null, stock: { [STORES]: 52_900 }, item: boxesOf(1000) })
    const price = { price_list: "Standard Selling", price_list_rate: 1290, valid_from: shop.erpnext.site.today(-1) }
    await shop.desk.insert("Item Price", { item_code: screws, uom: "Box", ...price })
    expect(await seen(screws)).toMatchObject({
      ...{ title: "Box of 1,000", inventory_quantity: 52, calculated_price: { calculated_amount: 1290 } },
      ...{ metadata: { sales_unit: "Box of 1,000" }, product: { metadata: { UOM: "Box" } } },
    })
    const cardFields = "id,*variants,variants.inventory_quantity,*variants.calculated_price"
    const { products } = await shop.store(
      `/products?variants[sku]=${screws}&region_id=${await euroRegion(shop.store)}&fields=${cardFields}`,
    )
    expect(products[0].variants).toMatchObject([{ inventory_quantity: 52, metadata: { sales_unit: "Box of 1,000" } }])
    const kit = await merchant.listBundle({ [screws]: 300 })
    expect(await offered(screws, kit)).toEqual([52, 176])
    const cart = await fillCart(shop, { [screws]: 52 })
    const more = { variant_id: (await seen(kit)).id, quantity: 4 }
    await expect(shop.store(`/carts/${cart.id}/line-items`, more)).rejects.toThrow("come from the same stock")

    const order = await checkOut(shop, { [screws]: 52 })
    const salesOrder = await arrived(shop, order)
    const row = { qty: 52, uom: "Box", conversion_factor: 1000, medusa_unit_size: 1000, stock_qty: 52_000 }
    expect([salesOrder.items[0], await offered(screws, kit)]).toMatchObject([row, [0, 3]])
    await shop.desk.deliver(salesOrder.name, { [screws]: 2 })
    await stateBecomes(shop, order, { delivery_status: "partly_delivered" })
    expect(await merchant.failures()).toEqual([])
    const { items } = (await shop.admin(`/orders/${order.id}`)).order
    expect([items[0].detail.fulfilled_quantity, await offered(screws, kit)]).toEqual([2, [0, 3]])

    await shop.desk.receive(screws, 3000)
    await shop.quiet()
    const quote = await readyQuote(shop, {}, { [screws]: 2 })
    expect((await quote.read()).offer.lines).toMatchObject([{ quantity: 2, unit_price: 1290 }])
    const quoted = await arrived(shop, { id: (await quote.answer("accept")).order_id })
    expect([quoted.items, await offered(screws)]).toMatchObject([[{ ...row, qty: 2, stock_qty: 2000 }], [1]])
  })

  it("keeps an order's unit when the Item's changes, and sells no box at the price of a piece", async () => {
    const code = await merchant.list("PEN", { price: 1.29, stock: { [STORES]: 40 } })
    const { id, product } = await seen(code)
    const prices = [
      { currency_code: "eur", amount: 1.29 },
      { currency_code: "usd", amount: 1.5 },
    ]
    await shop.admin(`/products/${product.id}/variants/${id}`, { prices })
    const cart = await fillCart(shop, { [code]: 1 }, { email: "buyer@example.com" })
    await prepareCheckout(shop.store, cart.id)
    const refusal = {
      when: ({ doctype, path }) => doctype === "Sales Order" && path.startsWith("/api/resource"),
      status: 417,
    }
    shop.erpnext.faults.push({ ...refusal, times: Infinity })
    const order = await checkOut(shop, { [code]: 5 })
    await shop.quiet()

    await shop.desk.update("Item", code, boxesOf(12))
    expect(await seen(code)).toMatchObject({
      id,
      inventory_quantity: 2,
      calculated_price: { calculated_amount: 15.48 },
    })
    expect((await shop.admin(`/products/${product.id}/variants/${id}`)).variant.prices).toMatchObject([
      { amount: 15.48 },
    ])
    expect(await merchant.failures()).toContainEqual(
      expect.objectContaining({ message: expect.stringMatching(/removed: .*USD 1\.5/) }),
    )
    await expect(shop.store(`/carts/${cart.id}/complete`, {})).rejects.toThrow("now sold in another unit")
    shop.erpnext.faults.length = 0
    await shop.admin(`/orders/${order.id}/erpnext`, {})
    const rows = (await arrived(shop, order)).items.filter(({ item_code }) => item_code === code)
    expect(rows.reduce((sum, { stock_qty }) => sum + stock_qty, 0)).toBe(5)

    await shop.admin("/erpnext/settings", { sales_units: false })
    await shop.admin(`/erpnext/products/${product.id}/sync`, {})
    expect(await seen(code)).toMatchObject({
      title: "Default",
      inventory_quantity: 35,
      calculated_price: { calculated_amount: 1.29 },
    })
  })
}
