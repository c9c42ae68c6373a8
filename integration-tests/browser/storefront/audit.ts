import type { Page } from "playwright-core"
import { pageFaults } from "../../support/accessibility"
import { DESKTOP, PHONE } from "./world"

async function problemsAt(page: Page, viewport: typeof PHONE) {
  await page.setViewportSize(viewport)
  const found = await pageFaults(page.locator("html"))
  return found.map((problem) => `${new URL(page.url()).pathname} at ${viewport.width} px: ${problem}`)
}

/** Axe's violations and any sideways scroll, on a phone and on a desktop. */
export async function audit(page: Page) {
  return [...(await problemsAt(page, PHONE)), ...(await problemsAt(page, DESKTOP))]
}
