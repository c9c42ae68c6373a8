import { writeFile } from "node:fs/promises"
import { join } from "node:path"
import { createTempDir } from "../../../scripts/lib/temp-dir"
import { startStorefront } from "./second-storefront"
import { until } from "../../support/eventually"
import { servesText, styleOf, type World } from "./world"

const designText = (title: string) => `\uFEFF{
  // No PropsChildren, and a wrong value: the backend would not publish this.
  "layout": [{ "Header": {} }, { "Footer": {} },],
  "pages": { "Home": [{ "Countdown": {} }, { "Hero": { "config": { "title": "${title}", "variant": 7, "className": "bg-[#654321]" } } }] }
}`

export function designFile(world: World) {
  it("draws the file, follows its changes, and keeps the last good one when it breaks", async () => {
    const { page } = world
    const folder = createTempDir("design")
    const file = join(folder.path, "design.jsonc")
    await writeFile(file, designText("From a file"))
    const storefront = await startStorefront(world, { DESIGN_FILE: file, STOREFRONT_URL: "https://shop.example.com" })
    try {
      await page.goto(storefront.url)
      expect(await page.locator("h1").textContent()).toBe("From a file")
      expect(await styleOf(page.locator("main > section"), "background-color")).toBe("rgb(101, 67, 33)")

      await writeFile(file, designText("Changed on disk"))
      await servesText(storefront.url, "Changed on disk")

      await writeFile(file, '{ "layout": [ oops')
      await until(() => /DESIGN_FILE could not be read.*Line 1, column 15/.test(storefront.log()))
      await page.reload()
      expect(await page.locator("h1").textContent()).toBe("Changed on disk")
      expect(storefront.log().match(/Countdown/g)).toHaveLength(1)

      const overHttps = await fetch(`${storefront.url}/us?onboarding=true`)
      expect(overHttps.headers.get("set-cookie")).toContain("Secure")
    } finally {
      await storefront.stop()
      folder.remove()
    }
  })
}
