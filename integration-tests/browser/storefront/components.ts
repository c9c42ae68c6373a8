import { catalogue, COMPONENT_KEYS } from "../../../src/design/catalogue"
import { audit } from "./audit"
import { previewOf, publish, saveDesign } from "./merchant"
import { until } from "../../support/eventually"
import { PHONE, productNames, type World } from "./world"

const LONG_WORD = "Donaudampfschifffahrtsgesellschaftskapitänsmütze"

export function components(world: World) {
  it("draws every component, or its placeholder, with no config", async () => {
    const { page } = world
    const fitting = (slot) =>
      COMPONENT_KEYS.filter((key) => catalogue[key].fits.includes(slot)).map((key) => ({ [key]: {} }))
    const layout = [{ Header: { children: fitting("header") } }, { PropsChildren: {} }, { Footer: {} }]
    const { url } = await previewOf(world, await saveDesign(world, { layout, pages: { Home: fitting("page") } }))
    await page.goto(url)

    const drawn = await page
      .locator("[data-design-node]:visible")
      .evaluateAll((all) => all.map(({ dataset }) => dataset.designComponent))
    expect(drawn.sort()).toEqual([...COMPONENT_KEYS].sort())
    expect(await page.getByText("could not be drawn").count()).toBe(0)
  })

  it("lays out containers, picked products, questions and feedback, however long the words", async () => {
    const { page, url } = world
    const items = [1, 2, 3, 4, 5].map((number) => ({ quote: `Placeholder quote ${number}`, author: "Name", rating: 4 }))
    const products = ["stoneware-mug", "deleted-long-ago", "ribbed-vase"].map((product) => ({ product }))
    const columns = [
      { VtFeedbackCard: { config: { quote: LONG_WORD } } },
      { Faq: { config: { items: [{ question: "Is it open?", answer: "It is **now**." }] } } },
    ]
    await publish(world, {
      layout: [
        { Header: { children: [{ VtBrand: { config: { name: LONG_WORD } } }, { HeaderCart: {} }] } },
        { PropsChildren: {} },
      ],
      pages: {
        Home: [
          { Hero: { config: { title: LONG_WORD, variant: "banner", button: { label: LONG_WORD } } } },
          {
            Section: {
              config: { heading: "Side by side", tone: "inverse" },
              children: [{ Columns: { children: columns } }],
            },
          },
          { VtFeaturedProducts: { config: { source: "picked", products } } },
          { VtFeedbackCarousel: { config: { items } } },
        ],
      },
    })
    await page.goto(url("/us"))
    expect(await productNames(page)).toEqual(["Stoneware Mug", "Ribbed Vase"])
    const [left, right] = await Promise.all(
      [0, 1].map((index) => page.locator(".nested.grid > *").nth(index).boundingBox()),
    )
    expect(right.y).toBe(left.y)
    expect(right.x).toBeGreaterThan(left.x + left.width)

    await page.getByText("Is it open?").click()
    await page.getByText("It is now.").waitFor()
    await page.getByRole("button", { name: "Next" }).click()
    await until(async () => (await page.getByText("Placeholder quote 1").boundingBox()).x < 0)
    await page.evaluate(() => scrollTo(0, 0))
    expect(await audit(page)).toEqual([])
  })

  it("reaches a category and the search from the header on a phone", async () => {
    const { page, url } = world
    await publish(world, { pages: {} })
    await page.setViewportSize(PHONE)
    await page.goto(url("/us"))
    await page.getByRole("button", { name: "Menu" }).click()
    const cart = await page.getByRole("link", { name: "Cart" }).boundingBox()
    await page.mouse.click(cart.x + cart.width - 4, cart.y + 10)
    await page.getByRole("dialog").waitFor({ state: "hidden" })
    await page.getByRole("button", { name: "Menu" }).click()
    expect(page.url()).toBe(url("/us"))
    await page.getByRole("dialog").getByRole("link", { name: "Textiles" }).click()
    await page.getByRole("heading", { name: "Textiles" }).waitFor()

    await page.getByRole("banner").getByRole("button", { name: "Search" }).click()
    await page.keyboard.type("teapot")
    await page.keyboard.press("Enter")
    await page.waitForURL(url("/us/store?q=teapot"))
    expect(await productNames(page)).toEqual(["Cane Handle Teapot"])
  })
}
