import { newPage } from "../../support/browser"
import { eventually } from "../../support/eventually"
import { hero, openEditor, withHome } from "./editor"

const PIXEL = Buffer.from(
  "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==",
  "base64",
)

export function editingSuite(world) {
  it("adds, nests, reorders, hides, copies and deletes in the tree", async () => {
    const { page } = world
    const editor = await openEditor(world, withHome(hero("One"), hero("Two")))
    const expectRows = (...rows) => eventually(async () => expect(await editor.rows()).toEqual(rows))

    await editor.button("Add component").click()
    await page.getByRole("option", { name: "Hero" }).waitFor()
    expect(await page.getByRole("option", { name: /^(Footer|Cart A link)/ }).count()).toBe(0)
    await page.keyboard.press("Escape")
    await editor.add("section")
    await expectRows("1 Hero One", "1 Hero Two", "1 Section")

    const box = await editor.row("Hero One").boundingBox()
    await page.mouse.move(box.x + 60, box.y + 16)
    await page.mouse.down()
    await page.mouse.move(box.x + 82, box.y + 16 + 2 * box.height, { steps: 6 })
    await page.getByText("Row 3 of 3, level 2.").waitFor()
    await page.mouse.up()
    await expectRows("1 Hero Two", "1 Section", "2 Hero One")

    await editor.row("Hero One").press("Space")
    await page.getByText("Row 3 of 3, level 2.").waitFor()
    for (const row of [2, 1]) {
      await page.keyboard.press("ArrowUp")
      await page.getByText(`Row ${row} of 3, level 1.`).waitFor()
    }
    await page.keyboard.press("Space")
    await expectRows("1 Hero One", "1 Hero Two", "1 Section")

    await page.keyboard.press("ControlOrMeta+d")
    await editor.button("Hide").click()
    await editor.row("Hero Two").click()
    await page.keyboard.press("ControlOrMeta+c")
    await page.keyboard.press("Delete")
    await editor.openPage("Store page")
    await editor.button("Paste").click()
    await editor.preview.getByRole("heading", { name: "Two" }).waitFor()
    await editor.saved()
    expect((await editor.stored()).document.pages).toEqual({
      Home: [hero("One"), { Hero: { ...hero("One").Hero, hidden: true } }, { Section: { children: [] } }],
      Store: [hero("Two")],
    })

    for (const step of ["Undo", "Undo"]) await editor.button(step).click()
    await expectRows("1 Hero One", "1 Hero One", "1 Hero Two", "1 Section")
    await editor.button("Redo").click()
    await expectRows("1 Hero One", "1 Hero One", "1 Section")
  })

  it("follows the selection both ways, and keeps the preview's place during an edit", async () => {
    const { page } = world
    const editor = await openEditor(
      world,
      withHome(hero("One"), hero("Two"), hero("Three"), { FreeShippingPriceNudge: {} }),
    )
    const body = editor.preview.locator("body")
    const scrolled = () => body.evaluate(() => scrollY)
    await editor.previewReady()
    expect(await editor.preview.locator("[data-design-node='pages.Home/3']").isVisible()).toBe(true)

    for (const [device, width] of [
      ["Tablet", 768],
      ["Phone", 375],
    ]) {
      await editor.button(device).click()
      await eventually(async () => expect(await body.evaluate(() => innerWidth)).toBe(width))
    }
    await editor.preview.getByRole("heading", { name: "One" }).click()
    await page.getByRole("treeitem", { name: "Hero One", selected: true }).waitFor()

    await editor.row("Hero Three").click()
    await eventually(async () => expect(await scrolled()).toBeGreaterThan(500))
    await eventually(async () => {
      await body.evaluate(() => scrollTo({ top: 321, behavior: "instant" }))
      await body.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))))
      expect(await scrolled()).toBe(321)
    })
    await editor.field("Heading").fill("Drei")
    await editor.preview.getByRole("heading", { name: "Drei" }).waitFor()
    expect(await scrolled()).toBe(321)

    // A message from any window but the frame is ignored.
    await page.evaluate(() => postMessage({ source: "storefront-design", type: "picked", id: "pages.Home/0" }, "*"))
    await editor.button("Share").click()
    const link = await page.getByLabel("Preview link").inputValue()
    expect(await page.getByRole("treeitem", { selected: true }).textContent()).toContain("Drei")

    const visitor = await newPage(world.browser)
    await visitor.goto(link)
    await visitor.getByRole("heading", { name: "Drei" }).waitFor()
    await visitor.close()
  })

  it("edits through pickers, uploads, lists and the theme", async () => {
    const { page } = world
    const editor = await openEditor(
      world,
      withHome(
        hero("One"),
        { VtFeaturedProducts: { config: { title: "deleted-one" } } },
        { Countdown: {} },
        { Faq: { config: { items: [{ question: "A?" }] } } },
      ),
    )

    await editor.field("Buttons").fill("#ffff00")
    await page.getByText("“Button text” on “Buttons” is hard to read").waitFor()
    await eventually(async () =>
      expect(
        await editor.preview
          .getByRole("link", { name: "Shop all products" })
          .evaluate((link) => getComputedStyle(link).backgroundColor),
      ).toBe("rgb(255, 255, 0)"),
    )

    await editor.row("Hero").click()
    await editor.field("Link").fill("javascript:alert(1)")
    await editor.settings.getByText("Link must be a path such as /store").waitFor()
    await editor.button("Choose a page to link to").first().click()
    await page.keyboard.type("mug")
    await page.getByRole("option", { name: "Stoneware Mug" }).click()
    await editor.settings
      .locator("input[type=file]")
      .setInputFiles({ name: "my picture.png", mimeType: "image/png", buffer: PIXEL })
    await eventually(async () =>
      expect(
        await editor.preview
          .locator("[data-design-node='pages.Home/0'] img")
          .evaluate((image) => image.decode().then(() => image.currentSrc)),
      ).toContain("picture.png"),
    )

    await editor.row("Featured products").click()
    await editor.settings.getByText("There is no collection “deleted-one”").waitFor()
    await editor.field("Collection").click()
    await page.getByRole("option", { name: "Best Seller" }).click()

    await editor.row("Countdown").getByRole("img", { name: "Warning" }).click()
    await editor.button("Delete").click()

    await editor.row("FAQ").click()
    await editor.button("Add entry").click()
    await editor.field("Question").fill("B?")
    await editor.button("B?").click()
    await editor.button("Reorder B?").press("Space")
    await page.getByText("Position 2 of 2.").waitFor()
    await eventually(async () => {
      await page.keyboard.press("ArrowUp")
      expect(await page.getByText("Position 1 of 2.").count()).toBe(1)
    })
    await page.keyboard.press("Space")

    await editor.button("Add a page").click()
    await page.getByRole("dialog", { name: "Add a page" }).getByLabel("Title").fill("Über uns")
    await editor.button("Add page").click()
    await editor.add("rich")
    await editor.field("Text").fill("## Since today")
    await editor.preview.getByRole("heading", { name: "Since today" }).waitFor()

    expect((await editor.stored()).document).toEqual({
      layout: withHome().layout,
      pages: {
        Home: [
          hero("One", {
            button: { href: "/products/stoneware-mug" },
            image: expect.stringMatching(/^\/static\/.*\.png$/),
          }),
          { VtFeaturedProducts: { config: { title: "best-seller" } } },
          { Faq: { config: { items: [{ question: "B?" }, { question: "A?" }] } } },
        ],
        "page:uber-uns": [{ RichText: { config: { text: "## Since today" } } }],
      },
      pageDetails: { "uber-uns": { title: "Über uns" } },
      theme: { colors: { primary: "#ffff00" } },
    })
  })

  it("keeps the JSON and the form in step, and invalid JSON on screen", async () => {
    const { page } = world
    const editor = await openEditor(world, withHome(hero("One")))
    await editor.row("Hero").click()
    await editor.field("Heading").fill("From the form")
    await editor.tab("JSON")
    expect(await editor.json.textContent()).toContain('"title": "From the form"')

    await editor.typeJson(JSON.stringify(withHome(hero("From the JSON", { variant: "s" }))))
    expect(await page.locator(".cm-lintRange-error").textContent()).toBe('"s"')
    for (let step = 0; step < '"}}}]}}'.length; step++) await page.keyboard.press("ArrowLeft")
    await page.keyboard.press("Control+Space")
    await page.getByRole("option", { name: "split" }).click()
    await editor.preview.getByRole("heading", { name: "From the JSON" }).waitFor()
    await editor.saved()

    await editor.typeJson('{ "layout": [ oops')
    await page.getByText("Line 1, column 15").waitFor()
    await editor.tab("Design")
    await editor.button("Back to designs").click()
    await editor.button("Stay").click()
    await editor.button("Back to the JSON").click()
    expect(await editor.json.textContent()).toBe('{ "layout": [ oops')
    expect((await editor.stored()).document).toEqual(withHome(hero("From the JSON", { variant: "split" })))

    await editor.tab("Design")
    await editor.button("Discard it").click()
    expect(await editor.field("Heading").inputValue()).toBe("From the JSON")
  })

  it("goes on editing, and says why the frame is empty, when the storefront is down", async () => {
    const { shop, page } = world
    await page.route(`${shop.storefrontUrl}/**`, (route) => route.abort("connectionrefused"))
    const editor = await openEditor(world, withHome(hero("One")))
    await editor.row("Hero").click()
    await editor.field("Heading").fill("Blind")
    await page.getByText("The storefront is not answering").waitFor()

    await page.unrouteAll()
    await editor.button("Try again").click()
    await editor.preview.getByRole("heading", { name: "Blind" }).waitFor()
  })
}
