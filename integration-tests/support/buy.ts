import type { Page } from "playwright-core"

export const TEST_BUYER = {
  Email: "buyer@example.com",
  "First name": "Test",
  "Last name": "Buyer",
  "Street and number": "1 Example Street",
  "Postal code": "10001",
  City: "Example City",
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

/** On checkout's first step. Fields are named by label; `{}` keeps what a signed-in customer has there. */
export async function enterAddress(page: Page, fields: Record<string, string> = TEST_BUYER) {
  for (const [label, value] of Object.entries(fields)) await page.getByLabel(label).first().fill(value)
  await page.getByRole("button", { name: "Continue to delivery" }).click()
}

/** From any page of a shop with a cart, up to the Place order button, with the first delivery and payment option. */
export async function reachReview(page: Page, fields?: Record<string, string>) {
  await page.goto(page.url().replace(/(\/\/[^/]+\/[a-z]{2}).*/, "$1/cart"))
  await page.getByRole("link", { name: "Go to checkout" }).click()
  await enterAddress(page, fields)
  await page.getByText("Continue to payment").click()
  await page.getByRole("button", { name: "Continue to review" }).click()
  await page.getByRole("button", { name: "Place order" }).waitFor()
}

/** Waits for the confirmation page, and gives its order's id. */
export async function confirmedOrderId(page: Page) {
  await page.getByRole("heading", { name: "Thank you for your order" }).waitFor()
  return /\/order\/([^/]+)\/confirmed/.exec(page.url())[1]
}

type Purchase = Choice & { url?: string; fields?: Record<string, string> }

/** Buys the product at `url`, or the one whose page is open. Ends on the confirmation, and gives the order's id. */
export async function buy(page: Page, { url, fields, ...choice }: Purchase = {}) {
  if (url) await page.goto(url)
  await addToCart(page, choice)
  await reachReview(page, fields)
  await page.getByRole("button", { name: "Place order" }).click()
  return confirmedOrderId(page)
}
