import { join } from "node:path"
import { newPage, signInToDashboard } from "../../support/browser"
import { until } from "../../support/eventually"
import { expectAccessible, newShopper, type Scene } from "./shopper"

export function adminSuite(scene: Scene) {
  it("shows the addresses for Meta, a customer's ways in, and where mail goes", async () => {
    const { shop, browser } = scene
    const shopper = await newShopper(scene)
    await shopper.page.goto("/us/account")
    await shopper.signInWithFacebook("Demo Shopper")
    await shopper.sees("Hello, Demo")
    const { customer } = await shopper.api("/store/customers/me")

    const page = await newPage(browser, { permissions: ["clipboard-read", "clipboard-write"] })
    await signInToDashboard(page, shop, `/app/customers/${customer.id}`)
    const methods = page.getByRole("region", { name: "Sign-in methods" })
    await methods.getByText("Demo Shopper").waitFor()
    expect(await methods.innerText()).not.toContain("Email and password")

    await page.route("**/admin/facebook", (route) => route.abort())
    await page.goto(`${shop.backendUrl}/app/settings/facebook`)
    await page.getByText("The Facebook settings could not be loaded").waitFor()
    await page.unrouteAll()
    await page.getByRole("button", { name: "Try again" }).click()
    await page.getByText("Simulated", { exact: true }).waitFor()
    await page.getByText(`${shop.backendUrl}/hooks/facebook/data-deletion`).waitFor()
    await expectAccessible(page, "main [role=region]")
    await page.getByRole("button", { name: "Copy: Valid OAuth redirect URI" }).press("Enter")
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(`${shop.backendUrl}/store/auth/facebook/cb`)

    await page.getByRole("link", { name: "Mail", exact: true }).click()
    await page.getByText(join(shop.dataDir, "outbox")).waitFor()
    await page.getByRole("button", { name: "Send me a test mail" }).click()
    await page.getByRole("region", { name: "Latest mail" }).getByText("Test mail", { exact: true }).first().waitFor()
    await page.getByRole("switch", { name: "Send: Shipped" }).click()
    await until(async () => !(await shop.api.client.fetch("/admin/order-mail")).order_mail.templates["order-shipped"])
    await shop.api.client.fetch("/admin/order-mail", { method: "POST", body: { templates: { "order-shipped": true } } })
    await expectAccessible(page, "main [role=region]")
    await page.getByRole("button", { name: "Preview: Order confirmation" }).click()
    await page.getByRole("dialog").frameLocator("iframe").getByText("Los Angeles, CA 90001").waitFor()
  })
}
