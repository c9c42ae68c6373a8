import Medusa from "@medusajs/js-sdk"
import { newPage } from "../../support/browser"
import { addToCart, buy, confirmedOrderId, enterAddress, reachReview, TEST_BUYER } from "../../support/buy"
import { audit } from "./audit"
import { createProduct } from "./merchant"
import { PHONE, totalsOn, type World } from "./world"

async function registerCustomer({ shop }: World, email: string) {
  const { publishable_key } = await (await fetch(`${shop.backendUrl}/storefront-key`)).json()
  const sdk = new Medusa({
    baseUrl: shop.backendUrl,
    publishableKey: publishable_key,
    auth: { type: "jwt", jwtTokenStorageMethod: "memory" },
  })
  const credentials = { email, password: "a test password" }
  await sdk.auth.register("customer", "emailpass", credentials)
  const { customer } = await sdk.store.customer.create({ email })
  const token = String(await sdk.auth.login("customer", "emailpass", credentials))
  const address = { first_name: "Test", last_name: "Customer", address_1: "2 Saved Street", city: "Example City" }
  await sdk.store.customer.createAddress({ ...address, postal_code: "10001", country_code: "us" })
  return { id: customer.id, token }
}

export function checkout(world: World) {
  const orderCount = async () => (await world.shop.api.admin.order.list()).count

  it("takes an order on a phone, keeps what was typed, and leads back to onboarding", async () => {
    const { page, url, shop } = world
    await page.setViewportSize(PHONE)
    await page.goto(url("/products/ribbed-vase?onboarding=true"))
    await addToCart(page, { options: ["Ink"] })
    await page.goto(url("/us/checkout?step=review"))
    await enterAddress(page, { ...TEST_BUYER, Email: "buyer@", "Postal code": "", "Last name": "<b>O'Buyer</b>" })
    await page.getByText("Enter a postal code.").waitFor()
    await page.locator("[name=email][aria-invalid=true]:focus").waitFor()
    await enterAddress(page, { Email: "buyer@example.com", "Postal code": "10001" })
    await page.getByRole("radio", { name: "Express" }).check()
    await page.getByRole("button", { name: "Continue to payment" }).click()
    await page.getByRole("button", { name: "Continue to review" }).click()
    await page.getByRole("button", { name: "Place order" }).click()

    const id = await confirmedOrderId(page)
    const { order } = await shop.api.admin.order.retrieve(id, { fields: "+email" })
    expect(order).toMatchObject({
      email: "buyer@example.com",
      total: 56,
      items: [{ variant_title: "Ink / Small" }],
      billing_address: { last_name: "<b>O'Buyer</b>" },
    })
    expect(await totalsOn(page)).toEqual({ Subtotal: "$38.00", Shipping: "$18.00", Total: "$56.00" })
    expect(await page.getByRole("link", { name: "Continue setup" }).getAttribute("href")).toBe(
      `${shop.backendUrl}/app/orders/${id}`,
    )
    expect(await audit(page)).toEqual([])
  })

  it("makes one order of a double click and a second window", async () => {
    const { page, url, browser } = world
    await page.goto(url("/us/products/stoneware-mug"))
    await addToCart(page)
    await reachReview(page)
    const storageState = await page.context().storageState()
    const other = await newPage(browser, { storageState })
    await other.goto(page.url())

    const before = await orderCount()
    await Promise.all([page, other].map((each) => each.getByRole("button", { name: "Place order" }).dblclick()))
    expect(await confirmedOrderId(other)).toBe(await confirmedOrderId(page))
    expect(await orderCount()).toBe(before + 1)
    expect(await page.getByRole("link", { name: "Continue setup" }).count()).toBe(0)

    await other.context().addCookies(storageState.cookies)
    await other.goto(url("/us/cart"))
    await other.getByRole("heading", { name: "Your cart is empty" }).waitFor()
    await other.context().close()
  })

  it("places no order for an item that sold out during checkout", async () => {
    const { page } = world
    const product = await createProduct(world, { title: "Last one", usd: 10, stock: 1 })
    await page.goto(product.url)
    await addToCart(page)
    await reachReview(page)
    await product.setStock(0)
    const before = await orderCount()
    await page.getByRole("button", { name: "Place order" }).click()
    await page.getByText("There is not enough in stock.").waitFor()
    expect(await orderCount()).toBe(before)
  })

  it("names an item that nothing delivers, and ships it apart once something does", async () => {
    const { page, url, shop } = world
    const { shipping_profile } = await shop.api.admin.shippingProfile.create({ name: "Freight", type: "freight" })
    const crate = await createProduct(world, { title: "Crate", usd: 10, shipping_profile_id: shipping_profile.id })
    for (const address of [crate.url, url("/us/products/stoneware-mug")]) {
      await page.goto(address)
      await addToCart(page)
    }
    await page.goto(url("/us/checkout"))
    await enterAddress(page)
    await page.getByText("We cannot deliver Crate to this address.").waitFor()

    const [{ service_zone_id, provider_id }] = (await shop.api.admin.shippingOption.list()).shipping_options
    const type = { label: "Freight", code: "freight" }
    const prices = [{ currency_code: "usd", amount: 30 }]
    await shop.api.admin.shippingOption.create({
      name: "By lorry",
      price_type: "flat",
      service_zone_id,
      provider_id,
      shipping_profile_id: shipping_profile.id,
      type,
      prices,
    })
    await page.reload()
    for (const name of ["Continue to payment", "Continue to review", "Place order"])
      await page.getByRole("button", { name }).click()
    await confirmedOrderId(page)
    expect(await totalsOn(page)).toMatchObject({ Shipping: "$38.00", Total: "$72.00" })
  })

  it("offers a signed-in customer the cart, and fills in their address", async () => {
    const { page, url, shop } = world
    const customer = await registerCustomer(world, "customer@example.com")
    await page.goto(url("/us/products/stoneware-mug"))
    await addToCart(page)
    await page.context().addCookies([{ name: "_medusa_jwt", value: customer.token, url: url("/") }])
    await page.reload()
    await page.getByRole("button", { name: "Transfer cart" }).click()
    await page.getByRole("region", { name: "Cart transfer" }).waitFor({ state: "detached" })

    const { order } = await shop.api.admin.order.retrieve(await buy(page, { fields: {} }), { fields: "+customer_id" })
    expect(order).toMatchObject({ customer_id: customer.id, shipping_address: { address_1: "2 Saved Street" } })
  })
}
