import type { Browser, Page } from "playwright-core"
import { addDemoCatalogue, addDemoPictures } from "../simulators/erpnext/demo-catalogue"
import { type ErpnextSimulator, startErpnextSimulator } from "../simulators/erpnext/server"
import { launchBrowser, newPage, signInToDashboard } from "../support/browser"
import { addToCart } from "../support/buy"
import { until } from "../support/eventually"
import { noSchedules } from "../support/rig"
import { type Shop, startShop } from "../support/shop"
import { fillMandatoryField } from "./erpnext-settings/fitting"
import { newShopper } from "./facebook/shopper"

let erp: ErpnextSimulator, shop: Shop, browser: Browser, page: Page

beforeAll(async () => {
  erp = await startErpnextSimulator()
  addDemoPictures(erp.site)
  addDemoCatalogue(erp.site)
  erp.site.webhooks.lost = true
  shop = await startShop({ env: { ...erp.env, ...noSchedules() } })
  browser = await launchBrowser()
  page = await newPage(browser)
  await signInToDashboard(page, shop, "/app/erpnext")
})

afterAll(async () => {
  await browser?.close()
  await shop?.stop()
  await erp.close()
})

const press = (name: string) => page.getByRole("button", { name, exact: true }).first().click()
const see = (text: string | RegExp) => page.getByText(text).first().waitFor()
const listingOf = (item_code: string) => erp.site.find("Website Item", { item_code })[0]

// One merchant's first day, so each test goes on from the one before.

it("says why the connection fails, and then sets ERPNext up", async () => {
  await see("No sync has run yet")
  await page.getByRole("combobox", { name: "Price list" }).waitFor()
  erp.faults.push({ status: 401, when: ({ path }) => path.endsWith("get_logged_user") })
  await press("Test connection")
  await see("ERPNext refused the API key. Check ERPNEXT_API_KEY")

  erp.site.denied.add("Deleted Document:read")
  await press("Set up ERPNext")
  await see("Optional: the right to read Deleted Document")
  await page.getByRole("checkbox", { name: "Stores - ET", checked: true }).waitFor()
  await page.getByRole("switch", { name: "Allow promotions" }).click()
  await press("Save")
  await see("Settings saved")
  expect(await shop.api.client.fetch("/admin/erpnext/settings")).toMatchObject({ settings: { discountable: true } })
})

it("previews the import, shows its progress, and clears a warning on Retry", async () => {
  await press("Dry run")
  await see("12 to create")
  await page.getByRole("table", { name: "Run history" }).getByRole("button", { name: "Dry run" }).click()
  await page.getByRole("dialog").getByText("Barista Mug").waitFor()
  await page.getByRole("dialog").getByText("Published in ERPNext, but not on sale").waitFor()
  await page.keyboard.press("Escape")

  const gate = Promise.withResolvers()
  erp.faults.push({
    when: ({ doctype, args }) => doctype === "Bin" && Boolean(args.filters),
    before: () => gate.promise,
  })
  await press("Sync now")
  await see("0 of 12 products")
  expect(await page.getByRole("progressbar").count()).toBe(1)
  gate.resolve(null)
  await see("12 products come from ERPNext")

  await see("It has no price in Standard Selling")
  const link = await page.getByRole("link", { name: "Open in ERPNext" }).getAttribute("href")
  expect(link).toBe(`${erp.url}/app/website-item/${listingOf("BWL-24").name}`)
  erp.site.insert("Item Price", { item_code: "BWL-24", price_list: "Standard Selling", price_list_rate: 29 })
  await press("Retry")
  await see("Nothing needs your attention")
})

it("shows what the site check found, repairs a damaged tree, and takes an account for an unknown tax rate", async () => {
  erp.site.set("Item Group", "All Item Groups", { parent_item_group: "All Item Groups" })
  erp.site.insert("Pricing Rule", { title: "Spring <b>offer</b>", selling: 1, apply_on: "Transaction" })
  const { tax_regions } = await shop.api.admin.taxRegion.list({ country_code: "nl" })
  await shop.api.admin.taxRate.create({
    tax_region_id: tax_regions[0].id,
    name: "BTW",
    code: "btw",
    rate: 21,
    is_default: true,
  })
  await press("Check again")
  const check = page.getByRole("region", { name: "Site check" })
  const rules = check.getByRole("listitem").filter({ hasText: "Pricing Rules are not followed" })
  await rules.getByRole("button", { name: "1 entry" }).click()
  await rules.getByRole("link", { name: "Spring <b>offer</b>" }).waitFor()

  await press("Repair the tree")
  await page.getByRole("alertdialog").getByRole("button", { name: "Repair the tree" }).click()
  await see("Repaired in ERPNext")
  expect(erp.site.get("Item Group", "All Item Groups").parent_item_group).toBe("")

  await page.getByRole("combobox", { name: "Account for 21%" }).click()
  await page.getByRole("option", { name: "VAT 19% - ET", exact: true }).click()
  await press("Save")
  await check.getByText("Tax rates without a clear account").waitFor({ state: "detached" })
})

it("syncs one product from its page", async () => {
  const { products } = await shop.api.admin.product.list({ handle: "table-candle" })
  await page.goto(`${shop.backendUrl}/app/products/${products[0].id}`)
  await page.getByRole("region", { name: "ERPNext" }).getByRole("link", { name: "CND-TBL" }).waitFor()
  erp.site.update("Website Item", listingOf("CND-TBL").name, { web_item_name: "Evening Candle", ranking: 500 })
  await press("Sync now")
  await page.getByRole("heading", { name: "Evening Candle" }).waitFor()
})

it("lists the products by ranking in the storefront, with brand and specifications", async () => {
  await page.goto(`${shop.storefrontUrl}/de/store`)
  expect(await page.getByRole("main").innerText()).toMatch(
    /Evening Candle[^]*4[.,]60[^]*Barista Mug[^]*Tearoom Pot[^]*Breakfast Bowl/,
  )
  await page.goto(`${shop.storefrontUrl}/de/products/tearoom-pot-900-ml`)
  await page.getByText("Details", { exact: true }).click()
  expect(await page.getByRole("main").innerText()).toMatch(/Brand\s+Example Works[^]*Volume\s+900 ml/)
})

it("shows a sale to everyone, and a trade price only to the linked customer while they are signed in", async () => {
  const { site } = erp
  site.insert("Price List", { price_list_name: "Trade", selling: 1 })
  site.insert("Item Price", { item_code: "PLT-16", price_list: "Trade", price_list_rate: 15 })
  site.insert("Pricing Rule", {
    title: "Ten off",
    selling: 1,
    items: [{ item_code: "PLT-16" }],
    discount_percentage: 10,
  })
  site.insert("Customer", { customer_name: "Example Café", customer_group: "Commercial" })
  await page.goto(`${shop.backendUrl}/app/erpnext`)
  const settings = page.getByRole("region", { name: "Price settings" })
  await settings.getByRole("button", { name: "Add a group's list" }).click()
  for (const [name, option] of Object.entries({
    "Customer Group in row 1": "Commercial",
    "Price list in row 1": "Trade (EUR)",
  })) {
    await settings.getByRole("combobox", { name }).click()
    await page.getByRole("option", { name: option }).click()
  }
  await settings.getByRole("button", { name: "Save" }).click()
  await until(async () => (await shop.api.admin.customerGroup.list()).count)

  const { products } = await shop.api.admin.product.list({ variants: { sku: "PLT-16" } })
  const shopper = await newShopper({ shop, browser }, { viewport: { width: 390, height: 844 } })
  async function pricesShown() {
    const response = await shopper.page.goto(`/de/products/${products[0].handle}`)
    expect(response.headers()["cache-control"]).toContain("private")
    return (await shopper.page.getByRole("main").innerText())
      .match(/€\d+\.\d\d/g)
      .slice(0, 2)
      .sort()
  }
  await shopper.register("trade@example.com")
  expect(await pricesShown()).toEqual(["€19.80", "€22.00"])
  await addToCart(shopper.page)

  const { customers } = await shop.api.admin.customer.list({ email: "trade@example.com" })
  await page.goto(`${shop.backendUrl}/app/customers/${customers[0].id}`)
  await press("Link to existing")
  await press("Link to Example Café")
  await page.getByRole("region", { name: "ERPNext" }).getByText("Commercial").waitFor()
  expect(await pricesShown()).toEqual(["€13.50", "€15.00"])
  await shopper.page.goto("/de/cart")
  await shopper.sees("€13.50")
  await shopper.page.goto("/de/account")
  await shopper.signOut()
  expect(await pricesShown()).toEqual(["€19.80", "€22.00"])

  await press("Unlink")
  await page.getByRole("alertdialog").getByRole("button", { name: "Unlink" }).click()
  await see("Not linked yet")
})

it("asks for a mandatory field, and fills it with the shopper's note", () =>
  fillMandatoryField({ erp, shop, browser, page }, "table-candle"))
