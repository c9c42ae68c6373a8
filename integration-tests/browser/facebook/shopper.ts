import type { Browser, BrowserContextOptions, Page } from "playwright-core"
import { pageFaults } from "../../support/accessibility"
import { newPage } from "../../support/browser"
import { until } from "../../support/eventually"
import { outboxMails } from "../../support/outbox"
import type { Shop } from "../../support/shop"

export type Scene = { shop: Shop; browser: Browser }

export const PASSWORD = "a test password"

export async function expectAccessible(page: Page, within = "html") {
  expect(await pageFaults(page.locator(within))).toEqual([])
}

/** The newest link to that page which was mailed to an address. */
export async function mailedLink({ dataDir }: Shop, email: string, page = "reset-password") {
  const mail = await until(async () =>
    (await outboxMails(dataDir, email)).findLast((text) => text.includes(`/${page}#`)),
  )
  return /^http\S+/m.exec(mail)![0]
}

/** A browser of its own, in the storefront. */
export async function newShopper({ shop, browser }: Scene, options: BrowserContextOptions = {}) {
  const page = await newPage(browser, { baseURL: shop.storefrontUrl, ...options })
  const main = page.getByRole("main")
  const requested: string[] = []
  page.on("request", (request) => requested.push(request.url()))

  const shopper = {
    page,
    requested,
    press: (name: string) => main.getByRole("button", { name }).click(),
    follow: (name: string) => main.getByRole("link", { name }).click(),
    sees: (text: string) => main.getByText(text).first().waitFor(),
    reaches: (path: string) => page.waitForURL(shop.storefrontUrl + path),
    cookie: async (name: string) => (await page.context().cookies()).find((cookie) => cookie.name === name),

    async fill(fields: Record<string, string>) {
      for (const [name, value] of Object.entries(fields)) await main.locator(`[name=${name}]`).fill(value)
    },

    async register(email: string) {
      await page.goto("/us/account/register")
      await shopper.fill({ first_name: "Test", last_name: "Shopper", email, password: PASSWORD })
      await shopper.press("Create account")
      await shopper.sees("Hello, Test")
    },

    async signIn(email: string, password = PASSWORD) {
      await shopper.fill({ email, password })
      await shopper.press("Sign in")
    },

    async signOut() {
      await shopper.press("Sign out")
      await shopper.sees("You are signed out.")
    },

    async signInWithFacebook(name: string) {
      await shopper.press("Continue with Facebook")
      await shopper.press(`Continue as ${name}`)
    },

    /** The backend's API, with the token that the storefront holds for this shopper. */
    async api(path: string, body?: object) {
      const { publishable_key } = await (await fetch(`${shop.backendUrl}/storefront-key`)).json()
      const headers = {
        "x-publishable-api-key": publishable_key,
        authorization: `Bearer ${(await shopper.cookie("_medusa_jwt"))?.value}`,
      }
      const response = await page.request.fetch(shop.backendUrl + path, {
        method: body ? "POST" : "GET",
        headers,
        data: body,
      })
      return response.json()
    },
  }
  return shopper
}
