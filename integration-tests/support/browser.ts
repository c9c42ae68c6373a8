import { join } from "node:path"
import { type Browser, type BrowserContextOptions, chromium, type Page } from "playwright-core"
import { ROOT } from "../../scripts/lib/paths"
import { findChromium } from "./chromium"
import type { Shop } from "./shop"

export const FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  // A test reaches this machine and nothing else, whatever a page links to.
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE *.localhost, EXCLUDE 127.0.0.1",
]

const browsers: Browser[] = []

/** Called by `browser-environment.ts` when a test or a hook fails. */
globalThis.screenshotOpenPages = async (title: string) => {
  const pages = browsers.flatMap((browser) => browser.contexts()).flatMap((context) => context.pages())
  const name = title.replace(/\W+/g, "-").slice(0, 120)
  await Promise.allSettled(
    pages.map((page, index) => page.screenshot({ path: join(ROOT, `test-results/${name}-${index + 1}.png`) })),
  )
}

export async function launchBrowser() {
  const browser = await chromium.launch({ ...(await findChromium()), args: FLAGS })
  browsers.push(browser)
  return browser
}

/** A page with cookies of its own. */
export async function newPage(browser: Browser, options: BrowserContextOptions = {}) {
  const context = await browser.newContext({ viewport: { width: 1440, height: 900 }, locale: "en-US", ...options })
  context.setDefaultTimeout(60_000)
  return context.newPage()
}

/** Signs in through the dashboard's form, then opens `path`, such as "/app/products". */
export async function signInToDashboard(page: Page, shop: Pick<Shop, "backendUrl" | "admin">, path?: string) {
  await page.goto(`${shop.backendUrl}/app/login`)
  await page.locator("input[name=email]").fill(shop.admin.email)
  await page.locator("input[name=password]").fill(shop.admin.password)
  await page.locator("button[type=submit]").click()
  await page.waitForURL((url) => !url.pathname.startsWith("/app/login"))
  if (path) await page.goto(`${shop.backendUrl}${path}`)
}
