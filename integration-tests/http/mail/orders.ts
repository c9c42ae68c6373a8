import { Modules } from "@medusajs/framework/utils"
import { TEMPLATES } from "../../../src/mail/templates"
import { paymentsOf } from "../../../src/payments/resolve"
import { orderDesk } from "../orders/shop"
import { MERCHANT, openShop, TITLE } from "./shop"

const BUYER = "buyer@example.com"
const brand = { VtBrand: { config: { name: "Test Pottery", logo: "/static/logo.png" } } }
const DESIGN = {
  layout: [{ Header: { children: [brand] } }, { PropsChildren: {} }],
  pages: {},
  theme: { colors: { primary: "#7c2d12" } },
}

export function orderMailSuite(api, getContainer, servers) {
  it("follows an order from confirmation to refund, each mail once and in the live design", async () => {
    const [container, { smtp }] = [getContainer(), servers]
    const shop = await openShop(api, container, smtp, "kwd", 4.125)
    const { admin } = shop
    const { id, revision } = (await admin("/storefront-designs", { name: "Clay", document: DESIGN })).storefront_design
    await admin(`/storefront-designs/${id}/publish`, { revision })
    await paymentsOf(container).changeSettings({
      manual_name: "Bank transfer",
      manual_instructions: "IBAN DE00\nTest Bank",
    })

    const order = await shop.buy(BUYER, 3)
    const number = `#${order.display_id}`
    const confirmation = await smtp.mailTo(BUYER)
    expect(confirmation).toMatchObject({ subject: `Test Pottery: Order ${number} is confirmed`, isSecure: true })
    expect(confirmation.links).toEqual([`http://localhost:8000/order/${order.id}`])
    const total = `KWD\u00a0${order.total.toFixed(3)}`
    for (const part of [`${TITLE} × 3 (Large): KWD\u00a012.375`, `Total: ${total}`, "10115 Berlin"])
      expect(confirmation.text).toContain(part)
    expect(confirmation.text).toContain(
      `Bank transfer\nIBAN DE00\nTest Bank\nAmount to pay: ${total}\nReference: ${order.display_id}`,
    )
    for (const part of ["background:#7c2d12", 'src="http://localhost:9000/static/logo.png"', "&#60;b&#62;"])
      expect(confirmation.html).toContain(part)
    expect((await smtp.mailTo(MERCHANT)).links).toEqual([`http://localhost:9000/app/orders/${order.id}`])

    const [payment] = await container.resolve(Modules.PAYMENT).listPayments()
    await admin(`/payments/${payment.id}/capture`, {})
    await shop.ship(order, {
      labels: [{ tracking_number: "TRACK-1", tracking_url: "https://example.com/1", label_url: "#" }],
    })
    expect((await smtp.mailTo(BUYER, "on its way")).text).toContain(
      "TRACK-1\nTrack your parcel:\nhttps://example.com/1",
    )
    await shop.ship(order, { no_notification: true })

    const items = [{ id: order.items[0].id, quantity: 1 }]
    await shop.store(`/order-status/${order.id}/returns`, { items, note: "It is chipped" })
    expect((await smtp.mailTo(MERCHANT, "return")).text).toContain("It is chipped")
    const own = (await admin("/returns", { order_id: order.id })).return
    await admin(`/returns/${own.id}/request-items`, { items })
    await admin(`/returns/${own.id}/request`, { no_notification: true })

    await admin(`/payments/${payment.id}/refund`, { amount: 4.125 })
    expect((await smtp.mailTo(BUYER, "Refund")).text).toContain("We have refunded KWD\u00a04.125.")

    await container.resolve(Modules.EVENT_BUS).emit({ name: "order.placed", data: { id: order.id } })
    await admin("/order-mail", { merchant_emails: [MERCHANT, "later@example.com"] })
    await shop.sweep()
    expect(shop.subjectsFor(BUYER)).toEqual([
      `Order ${number} is confirmed`,
      `Part of order ${number} is on its way`,
      `Return request for order ${number}`,
      `Refund for order ${number}`,
    ])
    expect([shop.subjectsFor(MERCHANT).length, shop.subjectsFor("later@example.com")]).toEqual([2, []])
    expect((await admin("/mail")).mail.recent[0]).toMatchObject({
      to: BUYER,
      template: "order-refunded",
      status: "success",
    })
    for (const template of TEMPLATES)
      expect((await admin(`/order-mail/previews/${template}`)).preview.html).toContain('alt="Test Pottery"')
  })

  it("mails a pickup and a cancellation, and nothing that is switched off, silenced, old or a sample", async () => {
    const [container, { smtp }] = [getContainer(), servers]
    const shop = await openShop(api, container, smtp)
    const { admin } = shop
    await expect(admin("/order-mail", { merchant_emails: ["a@example.com,b"] })).rejects.toThrow(
      "is not an email address",
    )
    await admin("/order-mail", { merchant_emails: ["One@example.com", "two@example.com"] })

    const collected = await shop.buy("collector@example.com", 2)
    await orderDesk(shop).addPickup((await admin("/shipping-options")).shipping_options[0].id)
    const [shipping_option] = (await admin("/shipping-options?q=Counter")).shipping_options
    await shop.pack(collected, { shipping_option_id: shipping_option.id })
    expect((await smtp.mailTo("collector@example.com", "ready for pickup")).text).toContain(
      "Pickup at\nWerkstatt Süd\n2 Example Street\n80331 München",
    )
    await shop.pack(collected, { shipping_option_id: shipping_option.id, no_notification: true })

    await admin("/order-mail", { templates: { "order-confirmed": false, "merchant-new-order": false } })
    const canceled = await shop.buy(BUYER)
    const { payments } = (await admin(`/orders/${canceled.id}`)).order.payment_collections[0]
    await admin(`/payments/${payments[0].id}/capture`, {})
    await admin(`/orders/${canceled.id}/cancel`, {})
    await smtp.mailTo(BUYER, "Refund")
    const unconfirmed = await shop.storeOrder("unconfirmed@example.com")
    await shop.sweep()
    await admin("/order-mail", { templates: { "order-confirmed": true, "merchant-new-order": true } })
    await container.resolve(Modules.ORDER).updateOrders(unconfirmed.id, { metadata: { touched: true } })

    const silent = await shop.storeOrder("silent@example.com", { no_notification: true })
    await shop.storeOrder("none@example.com", { metadata: { sample: true } })
    await shop.storeOrder("none@example.com", { status: "draft", is_draft_order: true })
    const old = await shop.storeOrder("none@example.com")
    await container.resolve("__pg_connection__")("order").where({ id: old.id }).update({ created_at: "2020-01-01" })
    await admin(`/orders/${old.id}/cancel`, {})
    await shop.sweep()

    expect(shop.subjectsFor("collector@example.com")).toHaveLength(2)
    const number = `#${canceled.display_id}`
    expect(shop.subjectsFor(BUYER)).toEqual([`Order ${number} is cancelled`, `Refund for order ${number}`])
    for (const name of ["admin", "unconfirmed", "silent", "none"])
      expect(shop.subjectsFor(`${name}@example.com`)).toEqual([])
    for (const email of ["one@example.com", "two@example.com"])
      expect(shop.subjectsFor(email).map((subject) => parseInt(subject.split("#")[1]))).toEqual([
        collected.display_id,
        silent.display_id,
      ])
  })
}
