import type { Page } from "playwright-core"
import { WAYS_TO_PAY } from "../../simulators/stripe/payments"
import { payButton } from "../../support/buy"

export const cardFrame = (page: Page) => page.frameLocator('iframe[title="Secure payment input frame"]')

export async function payByCard(page: Page, card: "accepted" | "declined" | "secure") {
  const fields = { "Card number": WAYS_TO_PAY[card], "Expiry date": "12 / 34", "Security code": "123" }
  for (const [label, value] of Object.entries(fields)) await cardFrame(page).getByLabel(label).fill(value)
  await page.locator("input[name=card-ready]").waitFor({ state: "attached" })
  await payButton(page).click()
}

export const answerBank = (page: Page, name: "Complete" | "Fail") =>
  page.frameLocator('iframe[title="3-D Secure"]').getByRole("button", { name }).click()
