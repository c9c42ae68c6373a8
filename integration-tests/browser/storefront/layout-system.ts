import { newPage } from "../../support/browser"
import { publish } from "./merchant"
import { PHONE, productNames, styleOf, type World } from "./world"

const HOSTILE = `Größe & <b>Stil</b> </style></script><img src=x onerror="document.title='run'">`

export function layoutSystem(world: World) {
  it("applies classes and a theme that were saved after the build", async () => {
    const { page, url } = world
    await publish(world, {
      theme: { colors: { primary: "#aa0011" }, fonts: { body: "dm-sans" }, radius: 3 },
      pages: {
        Home: [
          { Hero: { config: { className: "bg-[#123456] py-2 md:py-24 text-white" } } },
          { Hero: { config: { title: "Second", className: "bg-custom-gradient" } } },
        ],
      },
    })
    await page.goto(url("/us"))
    const heroes = page.locator("main > section")
    expect(await styleOf(heroes.first(), "background-color")).toBe("rgb(18, 52, 86)")
    expect(await styleOf(heroes.first(), "padding-top")).toBe("96px")
    expect(await styleOf(page.locator("h1"), "color")).toBe("rgb(255, 255, 255)")
    expect(await styleOf(heroes.last(), "background-image")).toContain("linear-gradient")
    await page.setViewportSize(PHONE)
    expect(await styleOf(heroes.first(), "padding-top")).toBe("8px")

    await page.goto(url("/us/products/stoneware-mug"))
    const button = page.getByRole("button", { name: "Add to cart" })
    expect(await styleOf(button, "background-color")).toBe("rgb(170, 0, 17)")
    expect(await styleOf(button, "border-radius")).toBe("3px")
    expect(await styleOf(button, "font-family")).toContain("DM Sans")
  })

  it("keeps a merchant's text as text, and Markdown's links safe", async () => {
    const { page, url } = world
    const text = `${HOSTILE}\n\n[run](javascript:alert(1)) ![pixel](data:image/png;base64,AAAA) [inside](/store?q=mug) [outside](https://example.com/a)`
    await publish(world, {
      pages: {
        Home: [
          { Hero: { config: { title: HOSTILE, subtitle: HOSTILE, button: { label: "" } } } },
          { RichText: { config: { text } } },
        ],
      },
    })
    await page.goto(url("/us"))
    expect(await page.locator("h1").textContent()).toBe(HOSTILE)
    expect(await page.locator("meta[name=description]").getAttribute("content")).toBe(HOSTILE)
    expect(await page.locator(".rich-text").textContent()).toContain("<b>Stil</b>")
    expect(await page.locator("main b, main img").count()).toBe(0)
    const links = await page.locator("main a").evaluateAll((all) => all.map((link) => link.getAttribute("href")))
    expect(links).toEqual(["/us/store?q=mug", "https://example.com/a"])
  })

  it("draws each page's own components, skipping hidden and unknown ones, even without script", async () => {
    await publish(world, {
      pages: {
        Home: [
          { Countdown: {} },
          { Hero: { hidden: true } },
          { VtFeaturedProducts: { config: { title: "Best Seller" } } },
        ],
        Product: [{ VtFeaturedProducts: { config: { title: "new-arrivals", limit: 2 } } }],
        "page:terms": [{ RichText: { config: { text: "The small print." } } }],
      },
      pageDetails: { terms: { title: "Terms of sale" } },
    })
    const page = await newPage(world.browser, { javaScriptEnabled: false })
    await page.goto(world.url("/us"))
    expect(await page.locator("main h2:visible").allTextContents()).toEqual(["Best Seller"])
    expect(await page.locator("[data-design-node], [data-placeholder]").count()).toBe(0)

    await page.getByRole("link", { name: "Stoneware Mug" }).click()
    await page.getByRole("heading", { name: "New Arrivals" }).waitFor()
    expect(await productNames(page)).toHaveLength(2)

    await page.getByRole("link", { name: "Terms of sale" }).click()
    await page.getByText("The small print.").waitFor()
    expect(await page.title()).toMatch(/^Terms of sale \| /)
    await page.context().close()
  })
}
