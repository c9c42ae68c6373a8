import { launchBrowser, newPage, signInToDashboard } from "../support/browser"
import { buy } from "../support/buy"
import { startShop } from "../support/shop"
import { accessibilityFaults } from "../support/accessibility"
import { expectGuideAbove, guideOn, runSnippet } from "./onboarding/checks"

let shop, browser, page, guide

const button = (name: string, within = page) => within.getByRole("button", { name, exact: true })
const pressWhenEnabled = (name: string) => button(name).and(page.locator(":enabled")).press("Enter")
const region = (name: string) => page.getByRole("region", { name })
const open = (path: string) => page.goto(`${shop.backendUrl}/app${path}`)
const status = async () => (await shop.api.client.fetch("/admin/onboarding")).status

async function openInNewTab(link) {
  const [tab] = await Promise.all([page.context().waitForEvent("page"), link.click()])
  return tab
}

beforeAll(async () => {
  shop = await startShop({ database: "empty" })
  browser = await launchBrowser()
  page = await newPage(browser, { permissions: ["clipboard-read", "clipboard-write"] })
  guide = guideOn(page)
  await signInToDashboard(page, shop)
})

afterAll(async () => {
  await browser?.close()
  await shop?.stop()
})

// One merchant's first hour: each test goes on from where the one before it ended.
it("goes from an empty database to a finished guide in at most 10 clicks, with the guide on top", async () => {
  await page.evaluate(() => addEventListener("pointerdown", () => (window.clicks = (window.clicks ?? 0) + 1), true))

  await expectGuideAbove(page, page.getByRole("heading", { name: "Orders", exact: true }))
  await button("Begin setup").click()
  await expectGuideAbove(page, page.getByRole("heading", { name: "Products", exact: true }))
  await guide.getByRole("combobox", { name: "Country" }).click()
  await page.getByRole("option", { name: "Germany" }).click()
  expect(await guide.getByRole("combobox", { name: "Currency" }).innerText()).toBe("Euro (EUR)")
  await button("Set up my store").click()
  await button("Create a sample product").click()
  await expectGuideAbove(page, page.getByRole("heading", { name: "Arch Planter", exact: true }))
  await button("Next step").click()
  await expectGuideAbove(page, page.getByRole("heading", { name: "Orders", exact: true }))
  await button("Create a sample order").click()
  await expectGuideAbove(page, page.getByRole("heading", { name: "#1", exact: true }))
  await button("Complete setup").click()
  await button("Close", region("You have finished the setup guide")).click()

  expect(await page.evaluate(() => window.clicks)).toBeLessThanOrEqual(10)
  expect(await guide.count()).toBe(0)
  expect(await status()).toMatchObject({ current_step: "setup_finished", is_complete: true })
  expect((await shop.api.admin.order.list({ fields: "+currency_code" })).orders).toMatchObject([
    { currency_code: "eur", total: 42 },
  ])
})

it("comes back for override_onboarding_finish, and for the control on the Setup guide page", async () => {
  await page.evaluate(() => localStorage.setItem("override_onboarding_finish", "1"))
  await open("/products")
  await expectGuideAbove(page, page.getByRole("table"))
  await page.evaluate(() => localStorage.removeItem("override_onboarding_finish"))

  await page.getByRole("link", { name: "Setup guide" }).click()
  await button("Show on product and order pages").click()
  await button("Complete setup").waitFor()
  await page.getByRole("link", { name: "Orders", exact: true }).click()
  await expectGuideAbove(page, page.getByRole("table"))
})

it("restarts by keyboard, shows a failure, and gives snippets that work as pasted", async () => {
  await page.getByRole("link", { name: "Setup guide" }).press("Enter")
  await pressWhenEnabled("Restart guide")
  await page.route("**/onboarding/sample-product", (route) => route.abort(), { times: 1 })
  await pressWhenEnabled("Create a sample product")
  await guide.getByRole("alert").getByText("The server could not be reached").waitFor()
  await pressWhenEnabled("Create a sample product")
  await page.waitForURL(/\/products\/prod_/)
  await page.getByRole("heading", { name: "Arch Planter", exact: true }).waitFor()

  for (const kind of ["cURL", "JS SDK"] as const) {
    await guide.getByRole("tab", { name: kind, selected: true }).waitFor()
    await button("Copy", guide).press("Enter")
    const code = await page.evaluate(() => navigator.clipboard.readText())
    expect(code).toBe(await guide.getByRole("tabpanel", { name: kind }).innerText())
    expect(await runSnippet(kind, code)).toMatch(/Arch Planter.*calculated_amount"?: ?34\b/s)
    await guide.getByRole("tab", { name: kind }).press("ArrowRight")
  }
  expect(await accessibilityFaults(guide)).toEqual([])
})

it("finishes with a real purchase in the storefront, which leads back to the order", async () => {
  const preview = await openInNewTab(guide.getByRole("link", { name: "Open in storefront" }))
  await preview.getByRole("heading", { name: "Arch Planter" }).waitFor()
  await preview.close()
  await button("Next step").click()
  await page.waitForURL(/\/orders$/)

  const tab = await openInNewTab(guide.getByRole("link", { name: "Buy in storefront" }))
  const orderId = await buy(tab, { options: ["Clay"] })
  await tab.getByRole("link", { name: "Continue setup in the admin" }).click()
  await button("Complete setup", guideOn(tab)).waitFor()
  expect(tab.url()).toBe(`${shop.backendUrl}/app/orders/${orderId}`)
  expect(await status()).toMatchObject({ current_step: "setup_finished", order_id: orderId })
  await tab.close()
})

it("names a broken link, fixes it, and shows the next steps' state, also in dark mode", async () => {
  const [germany] = (await shop.api.admin.region.list()).regions
  await shop.api.admin.region.update(germany.id, { payment_providers: [] })
  await page.route("**/admin/erpnext/settings", (route) => route.fulfill({ status: 404, body: "" }))
  await page.emulateMedia({ colorScheme: "dark" })
  await open("/setup-guide")

  const readiness = region("Ready to sell")
  const nextStep = (name) => region("Next steps").getByRole("listitem").filter({ hasText: name })
  await readiness.getByText("The region “Germany” has no payment provider").waitFor()
  expect(await readiness.getByRole("link", { name: "Go there" }).getAttribute("href")).toBe(
    `/app/settings/regions/${germany.id}/edit`,
  )
  await nextStep("Facebook").getByText("Off", { exact: true }).waitFor()
  await nextStep("ERPNext").getByText("not available in this installation").waitFor()
  expect(await nextStep("ERPNext").getByRole("link").count()).toBe(0)
  await nextStep("storefront design").getByText("Not published").waitFor()
  for (const name of ["Get started", "Ready to sell", "Next steps", "Sample data"]) {
    expect(await accessibilityFaults(region(name))).toEqual([])
  }

  await button("Fix it").click()
  await readiness.getByText("Customers can buy").waitFor()

  const post = (path, body) => shop.api.client.fetch(`/admin/storefront-designs${path}`, { method: "POST", body })
  const { storefront_design } = await post("", { name: "First", preset: "starter" })
  await post(`/${storefront_design.id}/publish`, { revision: storefront_design.revision })
  await page.evaluate(() => dispatchEvent(new Event("visibilitychange")))
  await nextStep("storefront design").getByText("Published", { exact: true }).waitFor()
})

it("removes the untouched samples, and says why the rest stay", async () => {
  await button("Remove sample data").click()
  await page.getByRole("alertdialog").getByText("This deletes 1 order and 1 customer").waitFor()
  await button("Remove", page.getByRole("alertdialog")).click()

  await region("Sample data").getByText("No untouched samples are left.").waitFor()
  await region("Sample data").getByText("Arch Planter stays because it is in use.").waitFor()
  expect((await shop.api.admin.order.list()).orders).toMatchObject([{ display_id: 2 }])
})
