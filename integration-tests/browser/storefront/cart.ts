import type { Page } from "playwright-core"
import { presets } from "../../../src/design/presets/presets"
import { addToCart } from "../../support/buy"
import { createProduct, publish } from "./merchant"
import { until } from "../../support/eventually"
import { servesText, totalsOn, type World } from "./world"

async function totalBecomes(page: Page, total: string) {
  await until(async () => (await totalsOn(page)).Total === total)
}

export function cart(world: World) {
  beforeAll(() => publish(world, presets.find(({ id }) => id === "pantry").document))

  async function cartWith(productUrl: string, quantity = 1) {
    await world.page.goto(productUrl)
    await addToCart(world.page, { quantity })
    await world.page.getByRole("link", { name: "View cart" }).click()
    await world.page.getByRole("heading", { name: "Summary" }).waitFor()
  }

  async function switchTo(country: string) {
    await world.page.getByRole("button", { name: "Country:" }).click()
    await world.page.getByRole("button", { name: new RegExp(`^${country}`) }).click()
  }

  it("adds from a card, counts towards free shipping, and changes quantities down to an empty cart", async () => {
    const { page, url } = world
    const { handle } = await createProduct(world, { title: "Jam jar", usd: 20 })
    await servesText(url("/us/store?q=jam jar"), handle)
    await page.goto(url("/us/store?q=jam jar"))
    await page.getByRole("button", { name: "Add to cart: Jam jar" }).click()
    await page.getByText("Add $55.00 more for free shipping.").waitFor()
    expect(await page.context().cookies()).toMatchObject([
      { name: "_medusa_cart_id", httpOnly: true, sameSite: "Lax", secure: false },
    ])
    await page.getByRole("button", { name: "Dismiss" }).click()
    await page.getByRole("region", { name: "Free shipping" }).waitFor({ state: "detached" })

    await page.getByRole("link", { name: "Basket (1)" }).click()
    await page.getByRole("button", { name: "One more" }).click()
    await totalBecomes(page, "$40.00")
    await page.getByLabel("Quantity").fill("1.5")
    await page.keyboard.press("Enter")
    await page.getByText("Enter a whole number").waitFor()
    await page.getByLabel("Quantity").fill("4")
    await page.keyboard.press("Enter")
    await page.getByText("Your order qualifies for free shipping.").waitFor()
    await page.getByRole("button", { name: "Remove" }).click()
    await page.getByRole("heading", { name: "Your cart is empty" }).waitFor()
  })

  it("refuses a wrong promotion code, and applies and removes a right one", async () => {
    const { page, url, shop } = world
    const application_method = { type: "percentage", target_type: "order", value: 25, currency_code: "usd" } as const
    const { promotion } = await shop.api.admin.promotion.create({
      code: "QUARTER",
      type: "standard",
      status: "active",
      application_method,
    })
    await cartWith(url("/us/products/stoneware-mug"))
    await page.getByLabel("Promotion code").fill("HALF")
    await page.getByRole("button", { name: "Apply" }).click()
    await page.getByText("That code is not valid.").waitFor()
    expect(await page.getByLabel("Promotion code").inputValue()).toBe("HALF")

    await page.getByLabel("Promotion code").fill(" quarter ")
    await page.getByRole("button", { name: "Apply" }).click()
    await totalBecomes(page, "$18.00")
    expect(await totalsOn(page)).toMatchObject({ Subtotal: "$24.00", Discount: "−$6.00" })
    await page.getByRole("button", { name: "Remove code QUARTER" }).click()
    await totalBecomes(page, "$24.00")

    const applyAgain = async () => {
      await page.getByLabel("Promotion code").fill("Quarter")
      await page.getByRole("button", { name: "Apply" }).click()
    }
    await applyAgain()
    await totalBecomes(page, "$18.00")
    await page.goto(url("/us/store"))
    await switchTo("Germany")
    await page.getByText("The code “QUARTER” is not valid in this country, so it was removed.").waitFor()
    await switchTo("United States")
    await totalBecomes(page, "$24.00")
    await applyAgain()
    await totalBecomes(page, "$18.00")

    await shop.api.admin.promotion.update(promotion.id, { status: "inactive" })
    await page.reload()
    const notice = page
      .getByRole("status")
      .filter({ hasText: "has expired, so it was removed. Your total is now $24.00." })
    await notice.getByRole("button", { name: "Dismiss" }).click()
    await notice.waitFor({ state: "detached" })
    await applyAgain()
    await page.getByText("The code “QUARTER” has expired.").waitFor()
  })

  it("follows price and stock, and holds checkout until the cart can be ordered", async () => {
    const { page, url } = world
    const product = await createProduct(world, { title: "Scarce", usd: 10, stock: 3 })
    await cartWith(product.url, 3)
    await page.getByRole("button", { name: "One more" }).click()
    await page.getByText("There is not enough in stock.").waitFor()
    await product.setPrice(11)
    await page.reload()
    expect(await totalsOn(page)).toMatchObject({ Total: "$33.00" })

    const prices = [{ variant_id: product.variantId, currency_code: "usd", amount: 8 }]
    await world.shop.api.admin.priceList.create({ title: "Sale", description: "Sale", status: "active", prices })
    await product.setStock(2)
    await page.goto(url("/us/checkout"))
    await page.getByText("Scarce: Only 2 left.").waitFor()
    await page.getByRole("button", { name: "Continue with what is available" }).click()
    await until(async () => (await totalsOn(page)).Subtotal === "$16.00")
    expect(await page.locator("main [data-price]").last().textContent()).toBe("$8.00was $11.00")

    await world.shop.api.admin.product.delete(product.id)
    await page.goto(url("/us/cart"))
    await page.getByText("Scarce: No longer available.").waitFor()
    await page.getByRole("button", { name: "Remove" }).click()
    await page.getByRole("heading", { name: "Your cart is empty" }).waitFor()
  })

  it("takes the cart along to another country, and says what cannot come", async () => {
    const { page, url } = world
    await cartWith(url("/us/products/stoneware-mug"))
    await switchTo("Germany")
    await page.waitForURL(url("/de/cart"))
    await until(async () => /^€/.test((await totalsOn(page)).Total))
    await page.goto(url("/"))
    expect(page.url()).toBe(url("/de"))

    await cartWith((await createProduct(world, { title: "Dollars only", usd: 5 })).url)
    expect(await totalsOn(page)).toMatchObject({ Total: "$29.00" })
    await page.goto(url("/us/store"))
    await switchTo("France")
    await page.getByText("Dollars only: Not sold in this country. Remove it").waitFor()
    await page.getByRole("button", { name: "Remove Dollars only" }).click()
    await totalBecomes(page, "$24.00")
    await page.getByRole("button", { name: "Update for France" }).click()
    await page.getByRole("link", { name: "Go to checkout" }).waitFor()
    expect((await totalsOn(page)).Total).toMatch(/^€/)
  })

  it("starts afresh when the cart is gone and the sign-in has expired", async () => {
    const { page, url } = world
    const expired = `e30.${Buffer.from('{"exp":1}').toString("base64url")}.e30`
    await page.context().addCookies([
      { name: "_medusa_cart_id", value: "cart_deleted", url: url("/") },
      { name: "_medusa_jwt", value: expired, url: url("/") },
    ])
    await page.goto(url("/us/checkout"))
    await page.getByRole("heading", { name: "Your cart is empty" }).waitFor()
    await cartWith(url("/us/products/stoneware-mug"))
    expect(await totalsOn(page)).toMatchObject({ Total: "$24.00" })
  })
}
