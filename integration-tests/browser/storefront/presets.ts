import { gzipSync } from "node:zlib"
import { presets } from "../../../src/design/presets/presets"
import { addToCart } from "../../support/buy"
import { audit } from "./audit"
import { publish } from "./merchant"
import { productNames, type World } from "./world"

/** Preloaded fonts that the stylesheet does not name, and that would be downloaded twice. */
function unusedPreloads(page) {
  return page.evaluate(() => {
    const css = [...document.styleSheets].flatMap((sheet) => [...sheet.cssRules].map((rule) => rule.cssText)).join()
    const files = performance.getEntriesByType("resource").flatMap(({ name }) => /[^/]+\.woff2/.exec(name) ?? [])
    return files.filter((file) => !css.includes(file))
  })
}

/** What became of the fonts that the page asked for. */
function fontOutcomes(page) {
  return page.evaluate(() =>
    [...new Set([...document.fonts].map(({ status }) => status))].filter((s) => s !== "unloaded"),
  )
}

export function presetLooks(world: World) {
  it.each(presets)(
    "$name is accessible, fits phone and desktop, and keeps to the script budget",
    async ({ document }) => {
      const { page, url } = world
      await publish(world, document)
      const scripts: Promise<Buffer>[] = []
      page.on("response", (response) => response.request().resourceType() === "script" && scripts.push(response.body()))
      await page.goto(url("/us"), { waitUntil: "networkidle" })
      page.removeAllListeners("response")

      const bodies = await Promise.all(scripts)
      const gzipped = bodies.reduce((sum, body) => sum + gzipSync(body).length, 0)
      expect(gzipped).toBeGreaterThan(1000)
      expect(gzipped).toBeLessThanOrEqual(180_000)
      expect(bodies.join()).not.toContain("data-design-node")
      expect(await fontOutcomes(page)).toEqual(["loaded"])
      expect(await unusedPreloads(page)).toEqual([])
      expect((await productNames(page)).length).toBeGreaterThanOrEqual(4)

      const problems = await audit(page)
      await page.goto(url("/us/products/ribbed-vase"))
      await addToCart(page)
      problems.push(...(await audit(page)))
      for (const path of ["/us/store", "/us/cart", "/us/checkout"]) {
        await page.goto(url(path))
        problems.push(...(await audit(page)))
      }
      expect(problems).toEqual([])
    },
  )
}
