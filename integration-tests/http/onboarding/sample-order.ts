import { Modules } from "@medusajs/framework/utils"
import { createSampleOrderWorkflow } from "../../../src/workflows/onboarding/create-sample-order"
import { createPublishableKey } from "../../support/publishable-key"
import { countRows, killAt, refusal, sql } from "./helpers"

export function sampleOrderSuite({ api, getContainer, merchant }) {
  const order = () => merchant.post("/onboarding/sample-order")
  const counts = () => countRows(getContainer(), ["order", "reservation_item"])

  it("goes through checkout once on a double click, and is marked as a sample", async () => {
    const { product } = await merchant.post("/onboarding/sample-product")
    const [first, second] = await Promise.all([order(), order()])

    expect(second.order.id).toBe(first.order.id)
    expect(await counts()).toEqual({ order: 1, reservation_item: 1 })
    expect((await merchant.get(`/orders/${first.order.id}`)).order).toMatchObject({
      metadata: { sample: true },
      payment_status: "authorized",
      total: 34 + 8,
      items: [{ product_id: product.id }],
    })
    expect(await merchant.status()).toMatchObject({
      current_step: "setup_finished",
      order_id: first.order.id,
      is_complete: false,
    })
  })

  it("leaves one order after a failed payment and a kill just after checkout", async () => {
    const container = getContainer()
    await merchant.post("/onboarding/sample-product")
    jest
      .spyOn(container.resolve(Modules.PAYMENT), "authorizePaymentSession")
      .mockRejectedValueOnce(new Error("A failure that the test asked for"))
    await refusal(order())
    expect(await counts()).toEqual({ order: 0, reservation_item: 0 })
    expect((await merchant.status()).current_step).toBe("preview_product")

    await killAt(container, container.resolve("onboarding"), "createSampleRecords", () =>
      createSampleOrderWorkflow(container).run(),
    )
    await order()
    expect(await counts()).toEqual({ order: 1, reservation_item: 1 })
    expect((await merchant.get("/onboarding/sample-data")).kept).toEqual([])
  })

  it("replaces an order that a killed checkout left without its cart", async () => {
    const stray = (await order()).order
    expect(stray.items).toMatchObject([{ product_title: "Stoneware Mug" }])
    await sql(getContainer(), "delete from order_cart")

    expect((await order()).order.id).not.toBe(stray.id)
    expect(await counts()).toEqual({ order: 1, reservation_item: 1 })
  })

  it("is refused, with the cause, where a customer would be", async () => {
    await merchant.post("/onboarding/sample-product")
    await sql(
      getContainer(),
      'update inventory_level set stocked_quantity = 0, raw_stocked_quantity = \'{"value": "0"}\'',
    )
    expect(await refusal(order())).toEqual({
      status: 400,
      message: expect.stringContaining("“Arch Planter” is out of stock"),
    })
    await sql(getContainer(), "delete from publishable_api_key_sales_channel")
    expect((await refusal(order())).message).toMatch(/has no sales channel/)
  })

  it("cannot be imitated by a shopper", async () => {
    const store = await createPublishableKey(getContainer())
    const { cart } = (await api.post("/store/carts", { metadata: { note: "kept" } }, store)).data
    for (const path of ["/store/carts", `/store/carts/${cart.id}`]) {
      expect(await refusal(api.post(path, { metadata: { sample: true } }, store))).toEqual({
        status: 400,
        message: expect.stringContaining("reserved"),
      })
    }
  })
}
