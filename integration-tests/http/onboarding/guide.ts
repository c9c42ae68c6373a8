import { setTimeout as pause } from "node:timers/promises"
import { sql } from "./helpers"
import { buy } from "./shopper"

export function guideSuite({ api, getContainer, merchant }) {
  const begin = () => merchant.post("/onboarding", { from_step: null, current_step: "create_product" })

  /** Reads the table, because reading the status would itself bring it up to date. */
  async function untilStored(step) {
    const deadline = Date.now() + 30_000
    const stored = async () => (await sql(getContainer(), "select * from onboarding_state"))[0]
    while ((await stored()).current_step !== step && Date.now() < deadline) await pause(25)
    expect((await stored()).current_step).toBe(step)
    return stored()
  }

  it("advances when the merchant makes a product and an order elsewhere, but not for the shop's samples", async () => {
    expect(await merchant.status()).toMatchObject({ current_step: null, is_complete: false })
    await begin()
    await buy(api)
    expect((await merchant.status()).current_step).toBe("create_product")

    const product = await merchant.createProduct()
    expect((await untilStored("preview_product")).product_id).toBe(product.id)
    const order = await buy(api)
    expect(await untilStored("setup_finished")).toMatchObject({ order_id: order.id, is_complete: false })
  })

  it("goes back when its product is deleted, even if the event is lost", async () => {
    await begin()
    const { product } = await merchant.post("/onboarding/sample-product")
    await merchant.remove(`/products/${product.id}`)
    expect((await untilStored("create_product")).product_id).toBeNull()

    const again = (await merchant.post("/onboarding/sample-product")).product
    expect(again).toMatchObject({ handle: product.handle, id: expect.not.stringMatching(product.id) })
    await merchant.post("/onboarding", { current_step: "create_order" })
    await sql(getContainer(), "update product set deleted_at = now() where id = ?", [again.id])
    expect(await merchant.status()).toMatchObject({ current_step: "create_product", product_id: null })
  })

  it("ignores a click in a tab that has fallen behind", async () => {
    await begin()
    const { product } = await merchant.post("/onboarding/sample-product")
    expect((await begin()).status).toMatchObject({ current_step: "preview_product", product_id: product.id })
  })

  it("does not greet a store with real orders as new, until the merchant restarts it", async () => {
    await buy(api)
    await merchant.createProduct()
    expect((await merchant.status()).is_complete).toBe(true)

    await merchant.post("/onboarding/restart")
    expect(await merchant.status()).toMatchObject({
      current_step: "create_product",
      is_complete: false,
      product_id: null,
    })
  })

  it("leaves alone a merchant's product that has the sample's handle", async () => {
    const own = await merchant.createProduct({ handle: "arch-planter" })
    const { product } = await merchant.post("/onboarding/sample-product")

    expect(product.handle).toMatch(/^arch-planter-\w+$/)
    expect(await merchant.product("arch-planter")).toMatchObject({ id: own.id, title: "Own Product" })
  })

  it("tells what keeps the merchant's own product from being bought, and repairs that product only", async () => {
    const obstacles = async () => (await merchant.get("/onboarding/guide")).guide.preview.problems
    const product = await merchant.createProduct({ title: "<b>{{count}} $t(x)</b>", handle: "own" })
    await untilStored("preview_product")
    await merchant.createProduct({ title: "Another", status: "published" })
    expect(await obstacles()).toMatchObject([
      { message: expect.stringContaining("“<b>{{count}} $t(x)</b>” is not published") },
    ])

    await merchant.post(`/products/${product.id}`, { status: "published" })
    await merchant.post("/onboarding/repairs", { problem_id: (await obstacles())[0].id, product_id: product.id })
    expect(await obstacles()).toMatchObject([{ code: "unpriced", params: { currency: "USD" } }])
    expect(await merchant.problems()).toContainEqual(
      expect.objectContaining({ code: "outside_channels", message: expect.stringContaining("“Another”") }),
    )

    await merchant.post(`/products/${product.id}/variants/${product.variants[0].id}`, {
      prices: [{ currency_code: "eur", amount: 5 }],
    })
    const { preview } = (await merchant.get("/onboarding/guide")).guide
    expect(preview).toMatchObject({ problems: [], url: "http://localhost:8000/de/products/own?onboarding=true" })
    expect((await merchant.post("/onboarding/sample-order")).order).toMatchObject({
      currency_code: "eur",
      // Without a shipping profile or stock, Medusa takes it for a download.
      total: 5,
    })
  })
}
