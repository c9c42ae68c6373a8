import type { Browser, Page } from "playwright-core"
import { addDemoCatalogue, addDemoPictures } from "../simulators/erpnext/demo-catalogue"
import { type ErpnextSimulator, startErpnextSimulator } from "../simulators/erpnext/server"
import { launchBrowser, newPage, signInToDashboard } from "../support/browser"
import { noSchedules } from "../support/rig"
import { type Shop, startShop } from "../support/shop"

let erp: ErpnextSimulator, shop: Shop, browser: Browser, page: Page

beforeAll(async () => {
  erp = await startErpnextSimulator()
  addDemoCatalogue(erp.site)
  addDemoPictures(erp.site)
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
  await see("10 to create")
  await page.getByRole("table", { name: "Run history" }).getByRole("button", { name: "Dry run" }).click()
  await page.getByRole("dialog").getByText("Barista Mug").waitFor()
  await page.keyboard.press("Escape")

  const gate = Promise.withResolvers()
  erp.faults.push({
    when: ({ doctype, args }) => doctype === "Bin" && Boolean(args.filters),
    before: () => gate.promise,
  })
  await press("Sync now")
  await see("0 of 10 products")
  expect(await page.getByRole("progressbar").count()).toBe(1)
  gate.resolve(null)
  await see("10 products come from ERPNext")

  await see("It has no price in Standard Selling")
  const link = await page.getByRole("link", { name: "Open in ERPNext" }).getAttribute("href")
  expect(link).toBe(`${erp.url}/app/website-item/${listingOf("BWL-24").name}`)
  erp.site.insert("Item Price", { item_code: "BWL-24", price_list: "Standard Selling", price_list_rate: 29 })
  await press("Retry")
  await see("Nothing needs your attention")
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
