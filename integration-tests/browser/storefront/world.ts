import type { Browser, Locator, Page } from "playwright-core"
import { until } from "../../support/eventually"
import { launchBrowser, newPage } from "../../support/browser"
import { type Shop, startShop } from "../../support/shop"

export type World = { shop: Shop; browser: Browser; page: Page; url: (path: string) => string }

export const PHONE = { width: 375, height: 740 }
export const DESKTOP = { width: 1440, height: 900 }

/** One shop for the suites in a `describe`, and a visitor without cookies for each test. */
export function openWorld(database: "sample" | "empty") {
  const world = { url: (path) => world.shop.storefrontUrl + path } as World
  beforeAll(async () => {
    world.shop = await startShop({ database })
    world.browser = await launchBrowser()
  })
  beforeEach(async () => {
    await world.page?.context().close()
    world.page = await newPage(world.browser)
  })
  afterAll(async () => {
    await world.browser?.close()
    await world.shop?.stop()
  })
  return world
}

export async function servesText(url: string, text: string) {
  await until(async () => (await (await fetch(url)).text()).includes(text))
}

export function styleOf(locator: Locator, property: string) {
  return locator.evaluate((element, name) => getComputedStyle(element).getPropertyValue(name), property)
}

export function productNames(page: Page) {
  return page.locator("main article").evaluateAll((cards) => cards.map((card) => card.querySelector("a").textContent))
}

/** The rows of a cart's or an order's totals, by label. */
export async function totalsOn(page: Page) {
  const rows = await page.locator("main dl > div").allInnerTexts()
  return Object.fromEntries(rows.map((row) => row.split(/\n+/)))
}
