import { newPage } from "../../support/browser"
import { eventually } from "../../support/eventually"
import { audit } from "./audit"
import { publish } from "./merchant"
import { PHONE, productNames, type World } from "./world"

export function finding(world: World) {
  beforeAll(() => publish(world, {}))

  it("suggests categories and products while typing, and opens one by keyboard", async () => {
    const { page, url } = world
    await page.goto(url("/us"), { waitUntil: "networkidle" })
    await page.getByRole("contentinfo").getByRole("link", { name: "Decor" }).click()
    await page.getByRole("heading", { name: "Decor" }).waitFor()
    await page.getByRole("banner").getByRole("button", { name: "Search" }).click()
    await page.keyboard.type("xylophone")
    await page.getByText("Nothing matches “xylophone”").waitFor()

    const field = page.getByRole("combobox", { name: "Search the shop" })
    await field.fill("tablew")
    await page.getByRole("option", { name: "Tableware Category" }).waitFor()
    await page.getByRole("option", { name: "Stoneware Mug $24.00" }).waitFor()
    expect(await audit(page)).toEqual([])
    await page.keyboard.press("Escape")
    expect([await field.inputValue(), await field.getAttribute("aria-expanded")]).toEqual(["tablew", "false"])

    await page.route("**/api/suggestions*", (route) => route.abort(), { times: 1 })
    await field.fill("bowl")
    await page.getByText("Suggestions cannot be loaded. Press Enter to search.").waitFor()
    await field.fill("mugs")
    await page.getByRole("option", { name: "Stoneware Mug" }).waitFor()
    await page.keyboard.press("ArrowDown")
    await page.keyboard.press("Enter")
    await page.waitForURL(url("/us/products/stoneware-mug"))
  })

  it("says what it took a typo for", async () => {
    await world.page.goto(world.url("/us/store?q=teapt"))
    await world.page.getByText("These are the results for “teapot”.").waitFor()
    expect(await productNames(world.page)).toEqual([expect.stringContaining("Teapot")])
  })

  it("applies a tick at once and keeps the focus on it, and takes a filter off again", async () => {
    const { page, url } = world
    await page.goto(url("/us/store?sort=title"), { waitUntil: "networkidle" })
    await page.getByRole("checkbox", { name: "Textiles 2" }).check()
    await page.waitForURL(url("/us/store?category=textiles&sort=title"))
    await page.getByText("2 products").waitFor()
    expect(await page.locator(":focus").getAttribute("value")).toBe("textiles")
    expect(await audit(page)).toEqual([])

    await page.getByLabel("To (USD)").fill("1")
    await page.keyboard.press("Enter")
    await page.getByRole("heading", { name: "No products match these filters" }).waitFor()
    await page.getByRole("link", { name: "Remove Up to $1" }).click()
    await eventually(async () => expect(await productNames(page)).toHaveLength(2))
  })

  it.each([true, false])("filters in a drawer on a phone, with script: %s", async (javaScriptEnabled) => {
    const phone = await newPage(world.browser, { viewport: PHONE, javaScriptEnabled, reducedMotion: "reduce" })
    await phone.goto(world.url("/us/store"), { waitUntil: "networkidle" })
    expect(await phone.getByRole("checkbox").count()).toBe(0)
    await phone.getByRole("button", { name: "Filter" }).click()
    await phone.getByRole("checkbox", { name: "Decor" }).check()
    await phone.getByRole("checkbox", { name: "Ink" }).check()
    await phone.getByRole("button", { name: "Show results" }).click()
    await phone.getByRole("button", { name: "Filter (2)" }).waitFor()
    expect(await productNames(phone)).toEqual(["Ribbed Vase"])
    expect(phone.url()).toContain("category=decor&filter.Color=Ink")
    await phone.context().close()
  })
}
