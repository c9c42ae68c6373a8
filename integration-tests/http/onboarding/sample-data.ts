import { countRows, sql } from "./helpers"
import { buy } from "./shopper"

export function sampleDataSuite({ api, getContainer, merchant }) {
  const remove = () => merchant.remove("/onboarding/sample-data")

  it("removes every untouched sample, and keeps the settings", async () => {
    await merchant.post("/onboarding/sample-product")
    await merchant.post("/onboarding/sample-order")
    const answers = await Promise.all([remove(), remove()])

    expect(answers.map(({ removed }) => removed.length).sort()).toEqual([0, 1 + 1 + 9 + 2 + 3])
    const none = {
      product: 0,
      order: 0,
      customer: 0,
      inventory_item: 0,
      reservation_item: 0,
      product_collection: 0,
      product_category: 0,
    }
    expect(await countRows(getContainer(), Object.keys(none))).toEqual(none)
    expect((await merchant.problems()).map(({ code }) => code)).toEqual(["no_products"])
    expect(await merchant.status()).toMatchObject({ current_step: "setup_finished", product_id: null, order_id: null })
    expect((await merchant.get("/orders")).count).toBe(0)
  })

  it("keeps whatever the merchant changed, sold, or made themselves", async () => {
    await merchant.post("/onboarding/sample-product")
    const { order } = await merchant.post("/onboarding/sample-order")
    const [payment] = (await merchant.get(`/orders/${order.id}`)).order.payment_collections[0].payments
    await merchant.post(`/payments/${payment.id}/capture`)
    await buy(api, { handle: "stoneware-mug" })
    await merchant.post(`/products/${(await merchant.product("ribbed-vase")).id}`, { description: "My own words." })
    const lamp = await merchant.product("pleated-table-lamp")
    await merchant.post(`/products/${lamp.id}/variants/${lamp.variants[0].id}`, {
      prices: [{ currency_code: "usd", amount: 1 }],
    })
    const [level] = await sql(
      getContainer(),
      "select l.* from inventory_level l join inventory_item i on i.id = l.inventory_item_id where sku = 'SAMPLE-TEAPOT-INK'",
    )
    await merchant.post(`/inventory-items/${level.inventory_item_id}/location-levels/${level.location_id}`, {
      stocked_quantity: 3,
    })
    await merchant.createProduct({ metadata: { sample: true } })

    const { kept } = await remove()
    expect(Object.fromEntries(kept.map(({ title, reason }) => [title, reason]))).toEqual({
      [`#${order.display_id}`]: "edited",
      "sample.customer@example.com": "in_use",
      "Arch Planter": "in_use",
      "Stoneware Mug": "in_use",
      "Ribbed Vase": "edited",
      "Pleated Table Lamp": "edited",
      "Cane Handle Teapot": "edited",
      "Best Seller": "in_use",
      "New Arrivals": "in_use",
      Decor: "in_use",
      Tableware: "in_use",
    })
    expect(await countRows(getContainer(), ["product", "order", "product_category"])).toEqual({
      product: 6,
      order: 2,
      product_category: 2,
    })
  })
}
