import type { Page } from "playwright-core"
import { newPage } from "../../support/browser"
import { createProduct, previewOf, publish, saveDesign } from "./merchant"
import { PHONE, type World } from "./world"

const HERO = { Hero: { config: { title: "Welcome" } } }
const ROW = { VtFeaturedProducts: { config: { title: "best-seller" } } }

const hasReact = (page: Page) => page.evaluate(() => "next" in window)
const untilHydrated = (page: Page) =>
  page.waitForFunction(() => Object.keys(document.querySelector("main form") ?? {}).some((key) => /^__react/.test(key)))

export function scripts(world: World) {
  let phone: Page
  const open = (path: string) => phone.goto(world.url(path), { waitUntil: "networkidle" })
  beforeEach(async () => (phone = await newPage(world.browser, { viewport: PHONE, isMobile: true, hasTouch: true })))
  afterEach(() => phone.context().close())

  it("serves a page of links without React, and its menu and country picker work", async () => {
    const design = { pages: { Home: [HERO, ROW] } }
    await publish(world, design)
    await open("/us")
    await phone.getByRole("button", { name: "Menu", exact: true }).tap()
    await phone.getByRole("dialog").getByRole("button", { name: "Country:" }).tap()
    expect(await hasReact(phone)).toBe(false)

    await phone.getByRole("button", { name: /^Germany/ }).tap()
    await phone.waitForURL(world.url("/de"))

    await open("/us/products/stoneware-mug")
    expect(await hasReact(phone)).toBe(true)
    const { token } = await previewOf(world, await saveDesign(world, design))
    await open(`/us?design_preview=${token}`)
    expect(await hasReact(phone)).toBe(true)
  })

  describe("with Add to cart buttons", () => {
    const add = () => phone.getByRole("button", { name: "Add to cart: Tea caddy" }).tap()
    const basket = () => phone.getByRole("link", { name: "Cart (1)" }).waitFor()
    let caddy: { id: string; handle: string }
    beforeAll(async () => {
      caddy = await createProduct(world, { title: "Tea caddy", usd: 20 })
      const row = { VtFeaturedProducts: { config: { source: "picked", products: [{ product: caddy.handle }] } } }
      await publish(world, { theme: { productCard: { button: true } }, pages: { Home: [HERO, row] } })
    })
    afterAll(() => world.shop.api.admin.product.delete(caddy.id))

    it("loads React when a phone is first scrolled, and adds without leaving the page", async () => {
      await open("/us")
      expect(await hasReact(phone)).toBe(false)
      await phone.evaluate(() => Object.assign(window, { isSamePage: true }).scrollBy(0, 100))
      await untilHydrated(phone)

      await add()
      await basket()
      expect(await phone.evaluate(() => "isSamePage" in window)).toBe(true)
    })

    it("adds when the button is tapped before React has come", async () => {
      await open("/us")
      await phone.route("**/*.js", (route) => route.abort())

      await add()
      await basket()
      expect(await phone.getByText("Added to your cart.").count()).toBe(1)
    })

    it("loads React at once for a mouse", async () => {
      await world.page.goto(world.url("/us"), { waitUntil: "networkidle" })
      expect(await hasReact(world.page)).toBe(true)
    })
  })
}
