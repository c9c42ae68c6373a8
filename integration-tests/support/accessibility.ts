import { source } from "axe-core"
import type { Locator } from "playwright-core"

/** What axe finds wrong in a part of the page. */
export async function accessibilityFaults(region: Locator): Promise<string[]> {
  if (!(await region.page().evaluate("'axe' in window"))) await region.page().evaluate(source)
  await region.first().waitFor()
  const { violations } = await region.evaluateAll((elements) =>
    globalThis.axe.run(elements[0] === document.documentElement ? document : elements, { resultTypes: ["violations"] }),
  )
  return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 200)}`))
}

/** Also a page that scrolls sideways. */
export async function pageFaults(region: Locator) {
  const overflow = await region
    .page()
    .locator("html")
    .evaluate((root) => root.scrollWidth - root.clientWidth)
  return [...(await accessibilityFaults(region)), ...(overflow > 0 ? [`scrolls sideways by ${overflow} px`] : [])]
}
