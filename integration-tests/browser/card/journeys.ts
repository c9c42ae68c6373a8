import type { Page } from "playwright-core"
import { pageFaults } from "../../support/accessibility"
import { newPage, signInToDashboard } from "../../support/browser"
import {
  addToCart,
  confirmedOrderId,
  enterAddress,
  payButton,
  reachReview,
  TEST_BUYER,
  totalSettled,
} from "../../support/buy"
import { until } from "../../support/eventually"
import { outboxMails } from "../../support/outbox"
import type { Scene } from "../facebook/shopper"
import { PHONE } from "../storefront/world"
import { answerBank, cardFrame, payByCard } from "./card"

const PRODUCT = "/us/products/amber-jar-candle"

async function expectClean(page: Page, within = "html") {
  expect(await pageFaults(page.locator(within))).toEqual([])
}

export function cardSuite(scene: Scene) {
  const admin = (path: string, body?: object) =>
    scene.shop.api.client.fetch(`/admin${path}`, body && { method: "POST", body })
  const openPhone = () => newPage(scene.browser, { baseURL: scene.shop.storefrontUrl, viewport: PHONE, hasTouch: true })
  const mailTo = (email: string, subject: RegExp) =>
    until(async () => (await outboxMails(scene.shop.dataDir, email)).find((mail) => subject.test(mail)))

  it("lets a guest on a phone buy by card, get the mail, follow the parcel and be refunded", async () => {
    const [page, email] = [await openPhone(), "card.buyer@example.com"]
    await page.goto(PRODUCT)
    await addToCart(page)
    await expectClean(page)
    await page.goto("/us/cart")
    await expectClean(page)
    await page.getByRole("link", { name: "Go to checkout" }).click()
    await enterAddress(page, { ...TEST_BUYER, email })
    await cardFrame(page).getByLabel("Card number").waitFor()
    await payButton(page).click()
    await page.getByRole("alert").getByText("Enter your card details.").waitFor()

    await payByCard(page, "declined")
    await page.getByRole("alert").getByText("Your card was declined. You have not been charged.").waitFor()
    await expectClean(page)
    await payByCard(page, "secure")
    await answerBank(page, "Fail")
    await page.getByRole("alert").getByText("Your bank did not confirm the payment").waitFor()
    const shown = /\$[\d.]+/.exec(await payButton(page).innerText())[0]
    await payButton(page).click()
    await answerBank(page, "Complete")
    const id = await confirmedOrderId(page)
    const status = page.getByRole("region", { name: "Order status" })
    await status.getByText("Paid", { exact: true }).waitFor()
    await expectClean(page)

    const { order } = await admin(`/orders/${id}`)
    expect([order.payment_status, `$${order.total.toFixed(2)}`]).toEqual(["captured", shown])
    expect(await mailTo(email, /Subject: .*is confirmed/)).toContain(shown)

    const items = order.items.map(({ id, quantity }) => ({ id, quantity }))
    const [parcel] = (await admin(`/orders/${id}/fulfillments?fields=*fulfillments`, { items })).order.fulfillments
    const labels = [{ tracking_number: "TRACK-1", tracking_url: "https://carrier.example.com/TRACK-1", label_url: "#" }]
    await admin(`/orders/${id}/fulfillments/${parcel.id}/shipments`, { items, labels })
    const link = new RegExp(`^http\\S+${id}\\S*`, "m").exec(await mailTo(email, /Subject: .*is on its way/))[0]
    const later = await openPhone()
    await later.goto(link)
    expect(await later.getByRole("link", { name: /Track parcel/ }).getAttribute("href")).toBe(labels[0].tracking_url)
    await expectClean(later)

    await admin(`/payments/${order.payment_collections[0].payments[0].id}/refund`, { amount: order.total })
    expect(await mailTo(email, /Subject: .*Refund for order/)).toContain(shown)
    await later.reload()
    await later.getByRole("region", { name: "Order status" }).getByText("Refunded", { exact: true }).first().waitFor()
    await expectClean(later)
    expect((await outboxMails(scene.shop.dataDir, email)).length).toBe(3)
  })

  it("asks again when another tab has changed the cart, and finds the order without cookies after a bank's page", async () => {
    const page = await openPhone()
    await page.goto(PRODUCT)
    await addToCart(page)
    await reachReview(page)
    await cardFrame(page).getByLabel("Pay with").selectOption("Online banking")
    const other = await page.context().newPage()
    await other.goto(PRODUCT)
    await addToCart(other)

    await payButton(page).click()
    const total = /\$\d+\.\d+/.exec(await page.getByRole("alert").getByText("The total is now").innerText())[0]
    await page.getByRole("button", { name: `Order and pay ${total}` }).waitFor()
    await totalSettled(page)
    await payButton(page).click()
    await page.getByText(`Confirm the payment of ${total}`).waitFor()
    await page.getByRole("button", { name: "Fail" }).click()
    await page.getByRole("heading", { name: "The payment was not completed" }).waitFor()
    await expectClean(page)

    await page.getByRole("link", { name: "Back to checkout" }).click()
    await cardFrame(page).getByLabel("Pay with").selectOption("Online banking")
    await totalSettled(page)
    await payButton(page).click()
    await page.getByText("Confirm the payment").waitFor()
    const elsewhere = await openPhone()
    await elsewhere.goto(page.url())
    await elsewhere.getByRole("button", { name: "Complete" }).click()
    const id = await confirmedOrderId(elsewhere)
    await other.goto("/us/checkout")
    expect(await confirmedOrderId(other)).toBe(id)
  })

  it("lets the merchant choose when to capture and name manual payment, and shows a hold on its order", async () => {
    const desk = await newPage(scene.browser)
    await signInToDashboard(desk, scene.shop, "/app/settings/payments")
    await desk.getByRole("radio", { name: /When the order is shipped/ }).click()
    await desk.getByLabel("Name of manual payment").fill("Bank transfer")
    await desk.getByLabel("Instructions for manual payment").fill("Example Bank <b>\nIBAN DE00 0000 0000")
    await desk.getByRole("button", { name: "Save" }).click()
    await desk.getByText("The payment settings are saved").waitFor()
    await desk.getByText("Working", { exact: true }).waitFor()
    await expectClean(desk, "main [role=region]")

    const page = await openPhone()
    await page.goto(PRODUCT)
    await addToCart(page)
    await reachReview(page)
    await page.getByRole("radio", { name: "Bank transfer" }).check()
    await page.getByText("Example Bank <b>").waitFor()
    await expectClean(page)
    await page.getByRole("radio", { name: "Card or wallet" }).check()
    await totalSettled(page)
    await payByCard(page, "accepted")
    await desk.goto(`${scene.shop.backendUrl}/app/orders/${await confirmedOrderId(page)}`)
    const card = desk.getByRole("region", { name: "Card payment" })
    await card.getByText(/^Held until .* It is captured when you ship/).waitFor()
    await expectClean(desk, "main [role=region]")
  })
}
