import { source } from "axe-core"
import type { Page } from "playwright-core"
import { DESKTOP, PHONE } from "./world"

async function problemsAt(page: Page, viewport: typeof PHONE) {
  await page.setViewportSize(viewport)
  const found = await page.evaluate<string[]>(`axe.run({ resultTypes: ["violations"] }).then(({ violations }) =>
    violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => id + ": " + html.slice(0, 200))))`)
  const overflow = await page.evaluate(
    () => document.documentElement.scrollWidth - document.documentElement.clientWidth,
  )
  if (overflow > 0) found.push(`scrolls sideways by ${overflow} px`)
  return found.map((problem) => `${new URL(page.url()).pathname} at ${viewport.width} px: ${problem}`)
}

/** Axe's violations and any sideways scroll, on a phone and on a desktop. */
export async function audit(page: Page) {
  await page.evaluate(source)
  return [...(await problemsAt(page, PHONE)), ...(await problemsAt(page, DESKTOP))]
}
