import { startEditorSite } from "./editor-frame"
import { previewOf, saveDesign } from "./merchant"
import { until } from "../../support/eventually"
import { styleOf, type World } from "./world"

const hero = (title: string, className = "") => ({ Hero: { config: { title, className } } })
const outside = { RichText: { config: { text: "[Elsewhere](https://example.com/)" } } }
const HOME = [hero("Draft one"), hero("Draft two"), { Section: { children: [outside] } }, hero("Draft three")]

export function preview(world: World) {
  let editor: Awaited<ReturnType<typeof startEditorSite>>
  beforeAll(async () => void (editor = await startEditorSite()))
  afterAll(() => editor.stop())

  async function newDraft() {
    const draft = await saveDesign(world, { pages: { Home: HOME } })
    return { draft, ...(await previewOf(world, draft, { editor_origin: editor.origin })) }
  }

  it("shows a shared link's draft without a cookie, and keeps its token inside the shop", async () => {
    const { page } = world
    const { url, token } = await newDraft()
    const headers = await (await page.goto(url)).allHeaders()
    await page.getByText("Preview of Spring look").waitFor()
    expect(await page.locator("h1").textContent()).toBe("Draft one")
    expect(headers).toMatchObject({
      "cache-control": expect.stringContaining("no-store"),
      "x-robots-tag": expect.stringContaining("noindex"),
      "referrer-policy": "strict-origin",
    })
    expect(await page.getByRole("link", { name: "Elsewhere" }).getAttribute("href")).toBe("https://example.com/")
    expect(await page.locator("head").innerHTML()).not.toContain(token)

    await page.getByRole("link", { name: "Shop all products" }).first().click()
    await page.getByRole("searchbox", { name: "Search these products" }).fill("mug")
    await page.keyboard.press("Enter")
    await page.waitForURL(world.url(`/us/store?q=mug&design_preview=${token}`))
    expect(await page.context().cookies()).toEqual([])
    expect(await (await fetch(world.url("/us"))).text()).not.toContain("Draft one")
  })

  it("lets only a token's own editor frame it, and nobody else frame the shop", async () => {
    const { draft, url } = await newDraft()
    const policyOf = async (address: string) => (await fetch(address)).headers.get("content-security-policy")
    expect(await policyOf(url)).toBe(`frame-ancestors ${editor.origin}`)
    expect(await policyOf((await previewOf(world, draft)).url)).toBe("frame-ancestors 'none'")
    expect(await policyOf(world.url("/us"))).toBe("frame-ancestors 'self'")
  })

  it("picks, selects and redraws in place inside the editor's frame", async () => {
    const { draft, url } = await newDraft()
    const { frame, tell, hear } = await editor.open(world.page, url)
    const node = (id: string) => frame.locator(`[data-design-node="${id}"]`)
    const scrolled = () => frame.locator("html").evaluate(() => scrollY)
    expect(await hear("ready")).toMatchObject({ page: "Home", path: "/" })
    await tell({ type: "hello" })
    await hear("ready")

    await frame.getByRole("link", { name: "Elsewhere" }).click()
    expect(await hear("picked")).toMatchObject({ id: "pages.Home/2/0" })
    expect(await styleOf(node("pages.Home/2/0"), "outline-style")).toBe("dashed")
    await tell({ type: "select", id: "pages.Home/2/0" })
    await until(async () => (await styleOf(node("pages.Home/2/0"), "outline-style")) === "solid")

    await frame.locator("html").evaluate(() => scrollTo(0, 200))
    const edited = {
      theme: { colors: { text: "#112233" } },
      pages: { Home: HOME.with(0, hero("Edited", "bg-[#fedcba]")) },
    }
    const saved = await saveDesign(world, edited, draft)
    for (let burst = 0; burst < 5; burst++) await tell({ type: "refresh" })
    await frame.getByRole("heading", { name: "Edited" }).waitFor()
    expect(await styleOf(node("pages.Home/0"), "background-color")).toBe("rgb(254, 220, 186)")
    expect(await styleOf(frame.locator("h1"), "color")).toBe("rgb(17, 34, 51)")
    expect(await scrolled()).toBe(200)

    await tell({ type: "select", id: "pages.Home/4" })
    await saveDesign(world, { pages: { Home: [...HOME, hero("Added")] } }, saved)
    await tell({ type: "refresh" })
    await until(() => node("pages.Home/4").evaluate((added) => added.getBoundingClientRect().top < innerHeight / 2))
  })

  it("answers the editor from a missing page, draws it once it exists, and says when the link has expired", async () => {
    const { draft, token } = await newDraft()
    const { frame, tell, hear } = await editor.open(world.page, world.url(`/pages/about?design_preview=${token}`))
    expect(await hear("ready")).toMatchObject({ page: null, path: "/pages/about", revision: draft.revision })

    await saveDesign(world, { pages: { "page:about": [hero("About us")] } }, draft)
    await tell({ type: "refresh" })
    expect(await hear("ready")).toMatchObject({ page: "page:about", revision: draft.revision + 1 })
    await frame.getByRole("heading", { name: "About us" }).waitFor()

    await world.shop.api.client.fetch(`/admin/storefront-designs/${draft.id}`, { method: "DELETE" })
    await tell({ type: "refresh" })
    await frame.getByRole("heading", { name: "This preview link has expired" }).waitFor()
  })
}
