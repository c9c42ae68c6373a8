import type { Upgraded } from "../open-release"
import { lookUp, soon } from "./look-up"
import stored from "./shop.json"

export function waitingSalesSuite(shop: Upgraded) {
  const { order, widget, salesOrders, quote, quotations } = lookUp(shop)

  it.each([
    ["was on its way", "unsent"],
    ["had failed", "failed"],
    ["lost its event", "unannounced"],
  ])("sends the order that %s", (_, part) =>
    soon(async () => {
      expect(salesOrders(part)).toMatchObject([
        { docstatus: 1, grand_total: expect.closeTo((await order(part)).total) },
      ])
      expect(await widget(part)).toMatchObject({ sending: false, problems: [], state: { docstatus: 1 } })
    }),
  )

  it("books the captured payment", () =>
    soon(async () => {
      const { total, payment_collections } = await order("captured")
      const entries = shop.site.find("Payment Entry", { reference_no: payment_collections[0].payments[0].id })
      expect(entries).toMatchObject([{ docstatus: 1, paid_amount: expect.closeTo(total) }])
    }))

  it("cancels the Sales Order of the cancelled order", () =>
    soon(() => expect(salesOrders("cancelled")).toMatchObject([{ docstatus: 2 }])))

  it.each([
    ["was announced", "delivered", "TRACK-3"],
    ["could not be read before", "unread", "TRACK-2"],
  ])("ships the Delivery Note that %s", (_, part, tracking_number) =>
    soon(async () => {
      expect((await order(part)).fulfillment_status).toBe("shipped")
      expect((await widget(part)).state.shipments).toMatchObject([{ tracking_number }])
    }),
  )

  it("lists the new Sales Invoice", () =>
    soon(async () =>
      expect((await widget("invoiced")).documents).toMatchObject([
        { doctype: "Sales Order" },
        { doctype: "Sales Invoice" },
      ]),
    ))

  it("captures the payment that was booked in ERPNext", () =>
    soon(async () => expect((await order("paid")).payment_status).toBe("captured")))

  it("shows that a Sales Order is on hold", () =>
    soon(async () => expect((await widget("held")).state.status).toBe("On Hold")))

  it.each([
    ["was on its way", "unsent"],
    ["had failed", "failed"],
  ])("sends the quote request that %s", (_, part) =>
    soon(() => expect(quotations(part)).toMatchObject([{ docstatus: 0, items: [{ item_code: "MUG", qty: 10 }] }])),
  )

  it("offers the quote that was priced", () =>
    soon(async () =>
      expect(await quote("priced")).toMatchObject({
        status: "ready",
        offer: { total: quotations("priced")[0].grand_total },
      }),
    ))

  it("mails each of the three offers once, also the one whose mail had failed", () =>
    soon(async () => {
      const { recent } = (await shop.admin("/mail")).mail
      const offers = recent.filter(({ template }) => template === "quote-ready")
      expect(offers).toMatchObject(Array(3).fill({ to: "buyer@example.com", status: "outbox" }))
    }))

  it("sends nothing twice", () => {
    for (const part of Object.keys(stored.orders)) expect([part, salesOrders(part).length]).toEqual([part, 1])
    for (const part of Object.keys(stored.quotes)) expect([part, quotations(part).length]).toEqual([part, 1])
    // Those of the finished, the paid and the captured order.
    expect(shop.site.find("Payment Entry")).toHaveLength(3)
  })
}
