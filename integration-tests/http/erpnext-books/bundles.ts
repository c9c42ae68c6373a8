import { prepareCheckout } from "../../support/clients"
import { adminOrder, arrived, checkOut, fillCart, stateBecomes } from "../erpnext-orders/buying"
import type { Shop } from "../erpnext-orders/shop"
import { merchantOf, STORES, WEB } from "./merchant"

export function bundlesSuite(shop: Shop) {
  const merchant = merchantOf(shop)
  const { list, listBundle, offered, seen } = merchant

  it("offers 2 bundles of 2 from 4 parts, shares them with the part's own sales, and follows the delivery", async () => {
    const part = await list("CUP", { stock: { [STORES]: 4 } })
    const bundle = await listBundle({ [part]: 2, [await list("CARD", { item: { is_stock_item: 0 } })]: 1 })
    expect(await offered(bundle, part)).toEqual([2, 4])

    await arrived(shop, await checkOut(shop, { [part]: 1 }))
    expect(await offered(bundle, part)).toEqual([1, 3])
    const order = await checkOut(shop, { [bundle]: 1 })
    const salesOrder = await arrived(shop, order)
    expect(await offered(bundle, part)).toEqual([0, 1])

    await shop.desk.deliver(salesOrder.name)
    await stateBecomes(shop, order, { delivery_status: "delivered" })
    expect((await adminOrder(shop, order)).fulfillment_status).toBe("shipped")
    await shop.desk.receive(part, 5)
    expect(await offered(bundle, part)).toEqual([3, 6])
  })

  it("shares a part that is not sold by itself between two bundles, even while ERPNext is down", async () => {
    const flour = await list("FLOUR", { item: { stock_uom: "Kg" }, stock: { [STORES]: 3 }, website: null })
    const [small, large] = [await listBundle({ [flour]: 0.5 }), await listBundle({ [flour]: 1 })]
    expect(await offered(small, large)).toEqual([6, 3])

    const { promise, resolve } = Promise.withResolvers<void>()
    shop.erpnext.faults.push({ times: Infinity, before: () => promise })
    const order = await checkOut(shop, { [large]: 2 })
    const refusal = await fillCart(shop, { [small]: 3 }).catch((error) => error.message)
    resolve()
    expect(refusal).toMatch(/^400 .*inventory/)
    await arrived(shop, order)
    expect(await offered(small, large)).toEqual([2, 1])
  })

  it("refuses a cart whose bundle and part each fit, but not together", async () => {
    const part = await list("CUP", { stock: { [STORES]: 4 } })
    const bundle = await listBundle({ [part]: 2 })
    const variant_id = (await seen(part)).id
    const cart = await fillCart(shop, { [bundle]: 1 }, { email: "buyer@example.com" })
    const add = (quantity: number) => shop.store(`/carts/${cart.id}/line-items`, { variant_id, quantity })
    await expect(add(3)).rejects.toThrow("come from the same stock")
    await add(2)
    await prepareCheckout(shop.store, cart.id)

    await arrived(shop, await checkOut(shop, { [part]: 1 }))
    await shop.quiet()
    await expect(shop.store(`/carts/${cart.id}/complete`, {})).rejects.toThrow("come from the same stock")
  })

  it("counts only the bundles whose parts lie in one warehouse", async () => {
    await shop.admin("/erpnext/settings", { warehouses: [STORES, WEB] })
    const cup = await list("CUP", { stock: { [STORES]: 3, [WEB]: 1 } })
    const saucer = await list("SAUCER", { stock: { [STORES]: 1, [WEB]: 3 } })
    const bundle = await listBundle({ [cup]: 1, [saucer]: 1 })
    expect(await offered(bundle)).toEqual([2])
    await shop.desk.deliver((await arrived(shop, await checkOut(shop, { [cup]: 2, [bundle]: 2 }))).name)
    expect(await offered(bundle, cup, saucer)).toEqual([0, 0, 2])
  })

  it("still ships an open order when its item gets a stock limit, and lifts the limit with the bundle", async () => {
    const part = await list("CUP", { stock: { [STORES]: 9 } })
    const code = await list("SET", { item: { is_stock_item: 0 } })
    await shop.quiet()
    const order = await checkOut(shop, { [code]: 2 })
    await arrived(shop, order)
    await shop.desk.insert("Product Bundle", { new_item_code: code, items: [{ item_code: part, qty: 3 }] })
    expect((await seen(code)).manage_inventory).toBe(true)

    const items = [{ id: order.items[0].id, quantity: 2 }]
    await shop.admin(`/orders/${order.id}/fulfillments`, { items })
    await shop.desk.update("Product Bundle", code, { disabled: 1 })
    expect((await seen(code)).manage_inventory).toBe(false)
  })
}
