import { readFile } from "node:fs/promises"
import { eventually } from "../../support/eventually"
import { BASE, editorOn } from "./editor"

export function designListSuite(world) {
  const openList = () => world.page.goto(`${world.shop.backendUrl}/app/storefront-design`)

  it("creates, renames, duplicates, exports and deletes a design", async () => {
    const { shop, page } = world
    const { button, saved } = editorOn(page)
    const choose = async (design, action) => {
      await button(`Actions for ${design}`).click()
      await page.getByRole("menuitem", { name: action }).click()
    }
    const preset = (await shop.api.client.fetch(`${BASE}/presets`)).presets.at(-1)

    await openList()
    await button("Create").click()
    await page.getByRole("radio", { name: preset.name }).click()
    await button("Create design").click()
    await saved()
    await button("Back to designs").click()

    await choose(preset.name, "Rename")
    await page.getByLabel("Name", { exact: true }).fill("Spring <sale>")
    await button("Save").click()
    await choose("Spring <sale>", "Duplicate")

    const [download] = await Promise.all([page.waitForEvent("download"), choose("Copy of Spring <sale>", "Export")])
    expect(download.suggestedFilename()).toBe("Copy of Spring -sale-.json")
    expect(JSON.parse(await readFile(await download.path(), "utf8"))).toEqual(preset.document)

    await choose("Spring <sale>", "Delete")
    await button("Delete").click()
    await eventually(async () =>
      expect(await page.getByRole("link", { name: "Spring" }).allTextContents()).toEqual(["Copy of Spring <sale>"]),
    )
  })

  it("says where a file is broken, and why the list is missing", async () => {
    const { page } = world
    const { button } = editorOn(page)
    await page.route(`**${BASE}?*`, (route) => route.abort())
    await openList()
    expect(await page.getByRole("alert").textContent()).toContain("Check your connection")
    await page.unrouteAll()
    await button("Try again").click()
    await page.getByRole("alert").waitFor({ state: "detached" })

    await button("Import").click()
    await page
      .getByLabel("Choose a design file")
      .setInputFiles({ name: "broken.json", mimeType: "application/json", buffer: Buffer.from('{\n"layout": ?') })
    await page.getByRole("dialog").getByRole("button", { name: "Import" }).click()
    expect(await page.getByRole("alert").textContent()).toContain("Line 2, column 11")
  })
}
