import { readdir, readFile } from "node:fs/promises"
import { join } from "node:path"
import type { Browser, Page } from "playwright-core"
import { waitUntil } from "../../scripts/lib/wait"
import { listItem } from "../simulators/erpnext/listing"
import { openDesk } from "../simulators/erpnext/sales/desk"
import { type ErpnextSimulator, startErpnextSimulator } from "../simulators/erpnext/server"
import { launchBrowser, newPage, signInToDashboard } from "../support/browser"
import { addToCart, buy, confirmedOrderId } from "../support/buy"
import { type Shop, startShop } from "../support/shop"
import { expectAccessible, newShopper, PASSWORD } from "./facebook/shopper"

let erpnext: ErpnextSimulator, shop: Shop, browser: Browser, admin: Page, productPath: string

async function found<Value>(look: () => Value | Promise<Value>) {
  let value: Value
  expect(await waitUntil(async () => Boolean((value = await look())), 90_000)).toBe(true)
  return value!
}

async function mailedQuoteLink() {
  const folder = join(shop.dataDir, "outbox")
  const names = (await readdir(folder).catch(() => [])).filter((name) => name.endsWith(".txt"))
  const mails = await Promise.all(names.map((name) => readFile(join(folder, name), "utf8")))
  return /^http\S+\/account\/quotes\/\w+/m.exec(mails.join("\n"))?.[0]
}

async function downloaded(page: Page, press: () => Promise<void>) {
  const [download] = await Promise.all([page.waitForEvent("download"), press()])
  return readFile(await download.path(), "utf8")
}

beforeAll(async () => {
  erpnext = await startErpnextSimulator()
  listItem(erpnext.site, "KETTLE", {
    price: 40,
    stock: 100,
    item: { item_name: "Kettle" },
    website: { website_warehouse: "Stores - ET" },
  })
  shop = await startShop({ env: erpnext.env })
  browser = await launchBrowser()
  admin = await newPage(browser)
  await signInToDashboard(admin, shop, "/app/erpnext-quotes")
})

afterAll(async () => {
  await browser?.close()
  await shop?.stop()
  await erpnext?.close()
})

it("offers no quotes before ERPNext is set up, and says why in the admin", async () => {
  await admin.getByText("Quotes need ERPNext").waitFor()
  const { page, sees } = await newShopper({ shop, browser })
  await page.goto("/de/products/stoneware-mug")
  await addToCart(page)
  await page.goto("/de/cart")
  await sees("Go to checkout")
  expect(await page.getByText("Request a quote").count()).toBe(0)
})

describe("once ERPNext is set up", () => {
  const widget = () => admin.getByRole("region", { name: "ERPNext" })

  beforeAll(async () => {
    await shop.api.client.fetch("/admin/erpnext/setup", { method: "POST", body: {} })
    const { run } = await shop.api.client.fetch("/admin/erpnext/runs", { method: "POST", body: { kind: "full" } })
    await found(async () => (await shop.api.client.fetch(`/admin/erpnext/runs/${run.id}`)).run.status === "succeeded")
    productPath = `/de/products/${(await shop.api.admin.product.list({ q: "Kettle" })).products[0].handle}`
  })

  it("follows a sale through a refusal, delivery, invoice and payment", async () => {
    const desk = openDesk(erpnext.env)
    const { page } = await newShopper({ shop, browser })
    erpnext.site.denied.add("Sales Order:create")
    const id = await buy(page, { url: productPath, quantity: 3 })

    await admin.goto(`${shop.backendUrl}/app/orders/${id}`)
    await widget().getByText("Give the API user a role with that permission.").waitFor()
    erpnext.site.denied.clear()
    await widget().getByRole("button", { name: "Retry" }).click()
    await widget().getByText("To Deliver and Bill").waitFor()

    const [{ name }] = erpnext.site.find("Sales Order", { medusa_order_id: id })
    await desk.deliver(name, undefined, { lr_no: "TRACK-123", transporter_name: "Example Post" })
    await desk.pay(await desk.invoice(name))
    await widget().locator("dl").getByText("Paid", { exact: true }).waitFor()
    await admin.getByText("TRACK-123").waitFor()
    expect(
      await widget()
        .getByRole("link")
        .evaluateAll((links) => links.map((link) => link.pathname.split("/")[2])),
    ).toEqual([...["sales-order", "delivery-note", "sales-invoice", "payment-entry"]])

    await page.reload()
    const status = await page.getByRole("region", { name: "Order status" }).locator("dd").allInnerTexts()
    expect(status).toEqual(["Shipped", "Paid"])
    expect(await page.getByText("Example Post: TRACK-123").count()).toBe(1)
    await expectAccessible(page)

    const invoice = page.getByRole("link", { name: /^Invoice .+ \(PDF\)$/ })
    const [{ name: number }] = erpnext.site.find("Sales Invoice")
    expect(await downloaded(page, () => invoice.click())).toMatch(new RegExp(`^%PDF-[^]*${number}`))
    erpnext.faults.push({ when: ({ path }) => path.endsWith("download_pdf"), status: 503 })
    await invoice.click()
    await page.getByRole("alert").getByText("The PDF cannot be made right now").waitFor()

    await desk.creditNote(number)
    await widget()
      .getByRole("button", { name: /^Refund €/ })
      .waitFor()
    await admin.goto(`${shop.backendUrl}/app/erpnext`)
    const books = admin.getByRole("region", { name: "Medusa and ERPNext compared" })
    await books.getByRole("button", { name: "Compare now" }).click()
    await books.getByText("0 orders agree, 1 differs").waitFor()
    expect(await downloaded(admin, () => books.getByRole("button", { name: "Export CSV" }).click())).toMatch(
      /^\uFEFF"Order",[^]*waits for its refund/,
    )
    await books.getByRole("button", { name: /^Refund €/ }).click()
    await admin.getByRole("alertdialog").getByRole("button", { name: "Refund" }).click()
    await admin.getByText(/was refunded$/).waitFor()
    await books.getByRole("button", { name: "Sync and compare" }).click()
    await books.getByText("1 order agrees", { exact: true }).waitFor()

    await admin.getByLabel("First day").fill("2020-01-01")
    await admin.getByRole("button", { name: "Start dry run" }).click()
    await admin.getByText("0 orders would be sent. 1 is in ERPNext already.").waitFor()
  })

  it("takes a quote from the cart to an order, and links its customer to another record", async () => {
    const desk = openDesk(erpnext.env)
    const { page, follow, fill, press, sees } = await newShopper(
      { shop, browser },
      { viewport: { width: 390, height: 844 } },
    )
    await page.goto(productPath)
    await addToCart(page, { quantity: 10 })
    await page.goto("/de/cart")
    await follow("Request a quote")
    await follow("Create an account")
    await fill({ first_name: "Test", last_name: "Shopper", email: "quotes@example.com", password: PASSWORD })
    await press("Create account")
    await page.getByLabel("Message").fill("For <our> café")
    await expectAccessible(page)
    await press("Send request")
    await sees("We are preparing your quote")
    await sees("For <our> café")

    const draft = await found(() => erpnext.site.find("Quotation").find((doc) => !doc.medusa_export_key))
    const at = (rate: number) => ({
      items: (draft.items as object[]).map((row) => ({ ...row, name: undefined, rate })),
    })
    await desk.update("Quotation", draft.name, { ...at(35), valid_till: erpnext.site.today(14), docstatus: 1 })
    await page.goto(await found(mailedQuoteLink))
    await sees("10 × €35.00")
    await expectAccessible(page)

    const accept = async () => {
      await page.getByLabel("Street and number").fill("1 Example Street")
      await page.getByLabel("City").fill("Berlin")
      await page.getByLabel("Postal code").fill("10115")
      await press("Accept and place order")
    }
    erpnext.site.webhooks.lost = true
    const amended = await desk.amend("Quotation", draft.name, at(30))
    await accept()
    await sees("This quote changed while you were reading it")
    await sees("10 × €30.00")
    await accept()
    const id = await confirmedOrderId(page)
    await sees(`€${amended.grand_total.toFixed(2)}`)

    await admin.goto(`${shop.backendUrl}/app/erpnext-quotes`)
    await admin
      .getByRole("row", { name: /Accepted/ })
      .getByRole("link", { name: "View order" })
      .click()
    await widget().getByText("To Deliver and Bill").waitFor()
    expect(erpnext.site.find("Sales Order", { medusa_order_id: id })).toMatchObject([
      { grand_total: amended.grand_total },
    ])

    await desk.insert("Customer", { customer_name: "Example Café" })
    await admin.goBack()
    await admin.getByRole("link", { name: "quotes@example.com" }).click()
    await widget().getByRole("link", { name: "Test Shopper" }).waitFor()
    await widget().getByRole("button", { name: "Change" }).click()
    await admin.getByRole("searchbox", { name: "Search by name or email" }).fill("café")
    await admin.getByRole("button", { name: "Link to Example Café" }).click()
    await widget().getByRole("link", { name: "Example Café" }).waitFor()
  })
})
