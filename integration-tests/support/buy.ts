import type { Page } from "playwright-core"

/** By `autocomplete` token, because labels and fields differ from country to country. */
export const TEST_BUYER = {
  email: "buyer@example.com",
  "given-name": "Test",
  "family-name": "Buyer",
  "address-line1": "1 Example Street",
  "address-level2": "Example City",
  "address-level1": "New York",
  "postal-code": "10001",
}

type Choice = { options?: string[]; quantity?: number }

/** On a product's page. `options` are the values to choose, such as ["Ink", "Small"]. */
export async function addToCart(page: Page, { options = [], quantity = 1 }: Choice = {}) {
  const form = page.getByRole("form", { name: "Buy" })
  for (const name of options) await form.getByRole("radio", { name, exact: true }).check()
  await form.getByLabel("Quantity").fill(String(quantity))
  await form.getByRole("button", { name: "Add to cart" }).click()
  await form.getByText("Added to your cart.").waitFor()
}

export const fieldOf = (page: Page, token: string) => page.locator(`[autocomplete~="${token}"]`).first()

export const payButton = (page: Page) => page.getByRole("button", { name: /^(Order and pay|Place order)/ })

/** Waits until the checkout's total has followed what was entered. Without script it never does. */
export async function totalSettled(page: Page) {
  await payButton(page).waitFor()
  if (await page.evaluate(() => matchMedia("(scripting: none)").matches)) return
  await page.locator("form[data-total=current]").waitFor({ state: "attached" })
}

/** On the checkout. `{}` keeps what a signed-in customer has there. The state is left out where a country has none. */
export async function enterAddress(page: Page, fields: Record<string, string> = TEST_BUYER) {
  await totalSettled(page)
  for (const [token, value] of Object.entries(fields)) {
    const field = fieldOf(page, token)
    if (token === "address-level1" && !(await field.count())) continue
    if (await field.evaluate((element) => element.tagName === "SELECT")) await field.selectOption({ label: value })
    else await field.fill(value)
  }
  await totalSettled(page)
}

/** From any page of a shop with a cart, up to the pay button, with the first delivery and payment option. */
export async function reachReview(page: Page, fields?: Record<string, string>) {
  await page.goto(page.url().replace(/(\/\/[^/]+\/[a-z]{2}).*/, "$1/cart"))
  await page.getByRole("link", { name: "Go to checkout" }).click()
  await enterAddress(page, fields)
}

/** Waits for the confirmation page, and gives its order's id. */
export async function confirmedOrderId(page: Page) {
  await page.getByRole("heading", { name: "Thank you for your order" }).waitFor()
  return /\/order\/([^/]+)\/confirmed/.exec(page.url())[1]
}

type Purchase = Choice & { url?: string; fields?: Record<string, string> }

/** Buys the product at `url`, or the one whose page is open, by manual payment. Gives the order's id. */
export async function buy(page: Page, { url, fields, ...choice }: Purchase = {}) {
  if (url) await page.goto(url)
  await addToCart(page, choice)
  await reachReview(page, fields)
  for (const manual of await page.locator("[name=provider][value=pp_system_default]").all()) await manual.check()
  await payButton(page).click()
  return confirmedOrderId(page)
}
