import { addToCart, enterAddress } from "../../support/buy"
import { publish } from "./merchant"
import { startRelay, startStorefront } from "./second-storefront"
import { until } from "../../support/eventually"
import { productNames, servesText, type World } from "./world"

const HOME = [
  { Hero: { config: { title: "Still standing" } } },
  { VtFeaturedProducts: { config: { title: "best-seller", variant: "carousel" } } },
  { RichText: { config: { text: "After the products" } } },
]

export function failures(world: World) {
  let relay: Awaited<ReturnType<typeof startRelay>>
  let storefront: Awaited<ReturnType<typeof startStorefront>>
  const polls = () => relay.seen.filter(({ path }) => path.startsWith("/store/storefront-design"))

  beforeAll(async () => {
    await publish(world, { pages: { Home: HOME } })
    relay = await startRelay(world)
    relay.broken = /./
    storefront = await startStorefront(world, { BACKEND_INTERNAL_URL: relay.url })
  })
  afterEach(() => void (relay.broken = null))
  afterAll(async () => {
    await storefront?.stop()
    relay?.stop()
  })

  it("says so when it starts without a backend, and recovers by itself", async () => {
    const { page } = world
    expect((await page.goto(`${storefront.url}/store`)).status()).toBe(503)
    expect(await page.locator("h1").textContent()).toBe("The shop is not answering")
    relay.broken = null
    await page.getByRole("link", { name: "Try again" }).click()
    await page.getByRole("heading", { name: "All products" }).waitFor()
    await servesText(storefront.url, "Still standing")
  })

  it("asks for the design at the poll's pace with its ETag, however many pages are viewed", async () => {
    relay.seen.length = 0
    await Promise.all(Array.from({ length: 10 }, async () => (await fetch(`${storefront.url}/us/cart`)).text()))
    await until(() => polls().filter(({ status }) => status).length >= 2)

    const gaps = polls()
      .slice(1)
      .map(({ at }, index) => at - polls()[index].at)
    expect(Math.min(...gaps)).toBeGreaterThan(500)
    expect(polls().filter(({ status }) => status && status !== 304)).toEqual([])
  })

  it("leaves out a component whose data cannot be had, and has it back at the next view", async () => {
    const { page } = world
    relay.broken = /^\/store\/products/
    expect((await page.goto(`${storefront.url}/de`)).status()).toBe(200)
    expect(await productNames(page)).toEqual([])
    expect(await page.locator("main").innerText()).toMatch(/Still standing[^]*After the products/)

    relay.broken = null
    await page.reload()
    expect(await productNames(page)).toHaveLength(4)
  })

  it("has the shop's own error for a page that cannot be drawn, and does not keep it", async () => {
    const { page } = world
    const address = `${storefront.url}/de/products/ribbed-vase`
    relay.broken = /^\/store\/products/
    expect((await page.goto(address)).status()).toBe(500)
    await page.getByRole("heading", { name: "This page could not be loaded" }).waitFor()
    relay.broken = null
    await page.goto(address)
    expect([page.url(), await page.locator("h1").textContent()]).toEqual([address, "Ribbed Vase"])
  })

  it("leaves out a component that throws in the browser", async () => {
    const { page } = world
    // The carousel measures itself with this.
    await page.addInitScript("delete window.ResizeObserver")
    await page.goto(storefront.url)
    await page.locator("[data-carousel]").waitFor({ state: "detached" })
    expect(await page.locator("main").innerText()).toMatch(/Still standing[^]*After the products/)
  })

  it("keeps the last good design and what was typed while the backend is away", async () => {
    const { page } = world
    await page.goto(`${storefront.url}/us/products/stoneware-mug`)
    await addToCart(page)
    await page.goto(`${storefront.url}/us/checkout`)

    relay.broken = /./
    relay.seen.length = 0
    await enterAddress(page)
    await page.getByText("We cannot reach the shop right now.").waitFor()
    expect(await page.getByLabel("City").first().inputValue()).toBe("Example City")

    await until(() => polls().length >= 2)
    expect((await page.goto(storefront.url)).status()).toBe(200)
    expect(await page.locator("h1").textContent()).toBe("Still standing")

    await page.goto(`${storefront.url}/us/cart`)
    await page.getByRole("heading", { name: "This page could not be loaded" }).waitFor()
    relay.broken = null
    await page.getByRole("button", { name: "Try again" }).click()
    await page.getByRole("link", { name: "Stoneware Mug" }).waitFor()
  })
}
