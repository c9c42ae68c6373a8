import type { Browser, Page } from "playwright-core"
import type { ErpnextSimulator } from "../../simulators/erpnext/server"
import { accessibilityFaults } from "../../support/accessibility"
import { newPage } from "../../support/browser"
import { addToCart, confirmedOrderId, payButton, reachReview } from "../../support/buy"
import { until } from "../../support/eventually"
import type { Shop } from "../../support/shop"

type Stage = { erp: ErpnextSimulator; shop: Shop; browser: Browser; page: Page }

/** In a shop that is set up, and sells the product with this handle from ERPNext. */
export async function fillMandatoryField({ erp, shop, browser, page }: Stage, handle: string) {
  const field = { dt: "Sales Order", fieldname: "custom_wishes", label: "Wishes", fieldtype: "Data", reqd: 1 }
  erp.site.insert("Custom Field", field)
  await page.goto(`${shop.backendUrl}/app/erpnext`)
  const group = page.getByRole("region", { name: "Order settings" })
  async function search(opener, text: string, option: string) {
    await opener.click()
    await page.getByRole("dialog").getByPlaceholder("Search").fill(text)
    await page.getByRole("option", { name: option, exact: true }).click()
  }
  await group.getByText("Required: needs a value").waitFor()
  await search(group.getByRole("combobox", { name: "Wishes: Filled with" }), "note", "Shopper's note")
  await search(group.getByRole("button", { name: "Add a Sales Order field" }), "terr", "Territory")
  await search(group.getByRole("combobox", { name: "Territory: Value" }), "rest", "Rest Of The World")
  await group.getByRole("button", { name: "Save" }).click()
  await group.getByText("ERPNext requires it, so enter a value for an order that has none.").waitFor()
  expect(await accessibilityFaults(group)).toEqual([])
  await group.getByLabel("Wishes: If the order has none that fits").fill("None")
  await group.getByRole("button", { name: "Save" }).click()
  await page.getByText("Settings saved").waitFor()

  const shopper = await newPage(browser)
  await shopper.goto(`${shop.storefrontUrl}/de/products/${handle}`)
  await addToCart(shopper)
  await reachReview(shopper)
  await shopper.getByLabel("Note for the shop").fill("x".repeat(1001))
  await payButton(shopper).click()
  await shopper.getByText("Shorten your note to 1,000 characters.").first().waitFor()
  await shopper.getByLabel("Note for the shop").fill("Ring <b>twice</b>")
  await payButton(shopper).click()
  const id = await confirmedOrderId(shopper)

  expect(await until(async () => erp.site.find("Sales Order", { medusa_order_id: id })[0])).toMatchObject({
    ...{ custom_wishes: "Ring ‹b›twice‹/b›", medusa_customer_note: "Ring ‹b›twice‹/b›" },
    territory: "Rest Of The World",
  })
  await page.goto(`${shop.backendUrl}/app/orders/${id}`)
  await page.getByRole("region", { name: "Note from the customer" }).getByText("Ring <b>twice</b>").waitFor()
}
