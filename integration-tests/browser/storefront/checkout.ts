import Medusa from "@medusajs/js-sdk"
import { newPage } from "../../support/browser"
import {
  addToCart,
  confirmedOrderId,
  enterAddress,
  fieldOf,
  payButton,
  reachReview,
  TEST_BUYER,
  totalSettled,
} from "../../support/buy"
import { client } from "../../support/clients"
import { openPickup } from "../../support/pickup"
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
  const saved = { ...address, country_code: "us" }
  await sdk.store.customer.createAddress({
    ...saved,
    province: "NY",
    postal_code: "10001",
    address_1: "3 Other Street",
  })
  await sdk.store.customer.createAddress({
    ...saved,
    province: "California",
    postal_code: "90001",
    is_default_shipping: true,
  })
  return { id: customer.id, token }
}

export function checkout(world: World) {
  const orderCount = async () => (await world.shop.api.admin.order.list()).count

  beforeAll(async () => {
    const { taxRegion } = world.shop.api.admin
    const [{ id: parent_id }] = (await taxRegion.list({ country_code: "us" })).tax_regions
    const default_tax_rate = { name: "Sales tax", code: "ca", rate: 7.25 }
    await taxRegion.create({ country_code: "us", province_code: "us-ca", parent_id, default_tax_rate })
  })

  it("takes an order on a phone, keeps what was typed, and leads back to onboarding", async () => {
    const { page, url, shop } = world
    await page.setViewportSize(PHONE)
    await page.goto(url("/products/ribbed-vase?onboarding=true"))
    await addToCart(page, { options: ["Ink"] })
    await page.goto(url("/us/checkout?step=review"))
    await enterAddress(page, { ...TEST_BUYER, email: "buyer@", "postal-code": "9", "family-name": "<b>O'Buyer</b>" })
    expect(await totalsOn(page)).toEqual({ Subtotal: "$38.00", Shipping: "$8.00", Total: "$46.00" })
    await payButton(page).click()
    await page.getByText("Enter a ZIP code such as 95014.").waitFor()
    await page.locator("[name=email][aria-invalid=true]:focus").waitFor()
    expect(await audit(page)).toEqual([])

    await page.setViewportSize(PHONE)
    await page.getByRole("radio", { name: "Express" }).check()
    await enterAddress(page, { email: "buyer@example.com", "address-level1": "California", "postal-code": "90001" })
    const totals = { Subtotal: "$38.00", Shipping: "$18.00", Tax: "$4.06", Total: "$60.06" }
    expect(await totalsOn(page)).toEqual(totals)
    expect(await page.locator(":focus").getAttribute("name")).toBe("shipping.postal_code")
    const [summary, button] = [await page.locator("main dl").boundingBox(), await payButton(page).boundingBox()]
    expect(summary.y + summary.height).toBeLessThan(button.y)

    await page.getByLabel("Bill to the same address").uncheck()
    const billing = page.getByRole("group", { name: "Billing address" })
    const typed = {
      "First name": "Test",
      "Last name": "Payer",
      Street: "1-1 Example",
      City: "Shibuya",
      ZIP: "150-0002",
    }
    for (const [label, value] of Object.entries(typed)) await billing.getByLabel(label).fill(value)
    await billing.getByLabel("Country").selectOption("Japan")
    await billing.getByLabel("Prefecture").selectOption("Tokyo")
    await payButton(page).click()

    const id = await confirmedOrderId(page)
    const { order } = await shop.api.admin.order.retrieve(id, { fields: "+email" })
    expect(order).toMatchObject({
      email: "buyer@example.com",
      total: 60.06,
      items: [{ variant_title: "Ink / Small" }],
      shipping_address: { last_name: "<b>O'Buyer</b>", province: "us-ca" },
      billing_address: { country_code: "jp", province: "Tokyo", city: "Shibuya", postal_code: "150-0002" },
    })
    expect(await totalsOn(page)).toMatchObject(totals)
    await page.getByText("Example City, CA 90001").waitFor()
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
    await totalSettled(other)

    const before = await orderCount()
    await Promise.all([page, other].map((each) => payButton(each).dblclick()))
    expect(await confirmedOrderId(other)).toBe(await confirmedOrderId(page))
    expect(await orderCount()).toBe(before + 1)
    expect(await page.getByRole("link", { name: "Continue setup" }).count()).toBe(0)

    await other.context().addCookies(storageState.cookies)
    await other.goto(url("/us/cart"))
    await other.getByRole("heading", { name: "Your cart is empty" }).waitFor()
    await other.context().close()
  })

  it("names the item that sold out during checkout, and goes on with a free download and an email", async () => {
    const { page, shop } = world
    const parcel = await createProduct(world, { title: "Last one", usd: 10, stock: 1 })
    const download = await createProduct(world, { title: "Free guide", usd: 0, shipping_profile_id: undefined })
    for (const { url } of [parcel, download]) {
      await page.goto(url)
      await addToCart(page)
    }
    await reachReview(page)
    await parcel.setStock(0)
    const before = await orderCount()
    await payButton(page).click()
    await page.getByText("Last one: Sold out.").waitFor()
    expect(await orderCount()).toBe(before)

    await page.getByRole("button", { name: "Continue with what is available" }).click()
    await page.getByRole("button", { name: "Place order" }).waitFor()
    const inputs = page.getByRole("form", { name: "Checkout" }).locator("input:visible, select")
    expect(await inputs.evaluateAll((all) => all.map((each) => each.getAttribute("name")))).toEqual(["email"])
    await payButton(page).click()
    const { order } = await shop.api.admin.order.retrieve(await confirmedOrderId(page))
    expect(order).toMatchObject({ total: 0, items: [{ title: "Free guide" }], shipping_methods: [] })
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
    await totalSettled(page)
    await payButton(page).click()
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

    await reachReview(page, {})
    expect(await totalsOn(page)).toMatchObject({ Tax: "$2.32", Total: "$34.32" })
    await page
      .getByRole("combobox", { name: "Saved addresses" })
      .selectOption({ label: "Test Customer, 3 Other Street, Example City, NY 10001, United States" })
    await totalSettled(page)
    expect([await fieldOf(page, "postal-code").inputValue(), (await totalsOn(page)).Total]).toEqual(["10001", "$32.00"])

    await payButton(page).click()
    const { order } = await shop.api.admin.order.retrieve(await confirmedOrderId(page), { fields: "+customer_id" })
    expect(order).toMatchObject({
      customer_id: customer.id,
      shipping_address: { address_1: "3 Other Street", province: "NY" },
    })
  })

  it("offers a pickup with its place, never chooses it, and takes its state's tax", async () => {
    const { page, url, shop } = world
    const { admin } = shop.api
    const vase = await createProduct(world, { title: "In the showroom", usd: 100, stock: 5 })
    const showroom = await openPickup(
      client(`${shop.backendUrl}/admin`, { authorization: `Bearer ${await shop.api.client.getToken()}` }),
    )
    await showroom.stock(vase.id, 1)
    await page.goto(vase.url)
    await addToCart(page)
    await reachReview(page)
    const pickup = page.getByRole("radio", { name: "Pick up at Showroom, 5 Example Avenue, Los Angeles, CA 90001" })
    expect(await pickup.isChecked()).toBe(false)
    await pickup.check()
    await totalSettled(page)
    expect(await totalsOn(page)).toMatchObject({ Shipping: "Free", Tax: "$7.25", Total: "$107.25" })
    await page.goto(url("/us/checkout"))
    await totalSettled(page)
    expect([await pickup.isChecked(), await fieldOf(page, "postal-code").inputValue()]).toEqual([true, "10001"])

    await showroom.stock(vase.id, 0)
    await payButton(page).click()
    await page.getByText("That delivery option is no longer available.").waitFor()
    expect([await pickup.count(), await page.getByRole("radio", { name: "Standard" }).isChecked()]).toEqual([0, true])
    expect((await totalsOn(page)).Tax).toBeUndefined()
    await admin.shippingOption.delete(showroom.optionId)
  })
}
