import type { Page } from "playwright-core"
import { newPage } from "../../support/browser"
import { addToCart } from "../../support/buy"
import { createProduct, publish } from "./merchant"
import { PHONE, servesText, type World } from "./world"

const HERO = { Hero: { config: { title: "Welcome" } } }

/** Opens a page, and gives a check that the browser has not loaded another since. */
async function openOnce(page: Page, address: string) {
  await page.goto(address, { waitUntil: "networkidle" })
  await page.evaluate(() => Object.assign(window, { isSamePage: true }))
  return async () => expect(await page.evaluate(() => "isSamePage" in window)).toBe(true)
}

export function navigation(world: World) {
  let caddy: Awaited<ReturnType<typeof createProduct>>
  const design = (more = {}) => {
    const row = { VtFeaturedProducts: { config: { source: "picked", products: [{ product: caddy.handle }] } } }
    return { theme: { productCard: { button: true } }, pages: { Home: [HERO, row] }, ...more }
  }
  beforeAll(async () => {
    caddy = await createProduct(world, { title: "Tea caddy", usd: 20 })
    await publish(world, design())
  })
  afterAll(() => world.shop.api.admin.product.delete(caddy.id))

  it("follows links without a full load, to the top of the page, with today's price, design and cart", async () => {
    const { page, url } = world
    const stayed = await openOnce(page, url("/us"))
    const follow = async (name: string, address: string) => {
      await page.getByRole("link", { name, exact: true }).first().click()
      await page.waitForURL(address)
    }
    await follow("Tea caddy", caddy.url)
    await page.getByRole("form", { name: "Buy" }).waitFor()
    expect(await page.evaluate(() => scrollY)).toBe(0)
    await follow("All products", url("/us/store"))

    await caddy.setPrice(21)
    await servesText(caddy.url, "$21.00")
    const layout = [{ AnnouncementBar: { config: { text: "New today" } } }, { Header: {} }, { PropsChildren: {} }]
    await publish(world, design({ layout }))
    await follow("Tea caddy", caddy.url)
    await page.getByRole("form", { name: "Buy" }).getByText("$21.00").waitFor()
    await page.getByText("New today").waitFor()

    await addToCart(page)
    await follow("Cart (1)", url("/us/cart"))
    await page.getByRole("link", { name: "Go to checkout" }).waitFor()
    await stayed()
  })

  it("adds from a cached page's card, and keeps the notice and the focus", async () => {
    const { page } = world
    const stayed = await openOnce(page, world.url("/us"))
    await page.getByRole("button", { name: "Add to cart: Tea caddy" }).click()
    await page.getByRole("link", { name: "Cart (1)" }).waitFor()
    await page.getByText("Added to your cart.").waitFor()
    expect(await page.locator(":focus").getAttribute("aria-label")).toBe("Add to cart: Tea caddy")
    await stayed()
  })

  it("adds, and changes the country, before its script has come", async () => {
    const phone = await newPage(world.browser, { viewport: PHONE, isMobile: true, hasTouch: true })
    await phone.route("**/*.js", (route) => route.abort())
    await phone.goto(world.url("/us"))
    await phone.getByRole("button", { name: "Add to cart: Tea caddy" }).tap()
    await phone.getByRole("link", { name: "Cart (1)" }).waitFor()
    expect(await phone.getByText("Added to your cart.").count()).toBe(1)

    await phone.context().clearCookies()
    await phone.goto(world.url("/us"))
    await phone.getByRole("button", { name: "Menu", exact: true }).tap()
    await phone.getByRole("dialog").getByRole("button", { name: "Country:" }).tap()
    await phone.getByRole("button", { name: /^Germany/ }).tap()
    await phone.waitForURL(world.url("/de"))
    await phone.context().close()
  })
}
