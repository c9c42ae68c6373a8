import { documentOf, orderOf, sidesOf } from "../../orders/__tests__/sides"
import { compareOrder } from "../../orders/books/compare"
import { findRefundOffer } from "../../orders/state/offer-refund"
import { causeOf } from "../causes"
import { closedFor } from "../closed-periods"
import { stockObstacles } from "../foresee-stock"

const mugs = (more = {}, money = {}) => orderOf([{ sku: "MUG", quantity: 3, price: 10, ...more }], money)
const of = (name: string, units: number, more = {}) => documentOf(name, [["MUG", units, 10]], more)

describe("the cause of a difference", () => {
  function causes(order, documents, settings = {}, salesOrder = of("SO", 3)) {
    const sides = sidesOf(order, salesOrder, documents, { invoice_on: "never", ...settings })
    const found = compareOrder(order, sides.documents, sides.link, sides.settings).map((each) => causeOf(each, sides))
    return [
      ...new Set(found.map(({ code, document, setting }) => [code, document?.name, setting].filter(Boolean).join(" "))),
    ]
  }

  it.each([
    ["draft DN", mugs({ shipped: 3 }), { deliveries: [of("DN", 3, { docstatus: 0 })] }],
    ["cancelled DN", mugs({ shipped: 3 }), { deliveries: [of("DN", 3, { docstatus: 2 })] }],
    [
      "behind",
      mugs({ shipped: 3 }),
      { deliveries: [of("DN", 3, { docstatus: 2 }), of("DN-1", 2, { amended_from: "DN" })] },
    ],
    ["setting book_deliveries", mugs({ shipped: 3 }), {}, { book_deliveries: false }],
    [
      "setting RET take_returns",
      mugs({ shipped: 3 }),
      { deliveries: [of("DN", 3), of("RET", -1)] },
      { take_returns: false },
    ],
    ["changed SO", mugs(), {}, {}, of("SO", 2)],
    ["draft SO", mugs(), {}, {}, of("SO", 3, { docstatus: 0 })],
  ])("is %s", (cause, order, documents, settings = {}, salesOrder = of("SO", 3)) => {
    expect(causes(order, documents, settings, salesOrder)).toEqual([cause])
  })
})

describe("a credit note of 10 on an invoice of 30", () => {
  it.each([
    ["all is paid", { paid: 30 }, {}, {}, 10],
    ["4 are refunded in Medusa and not booked yet", { paid: 30, refunded: 4 }, {}, {}, 6],
    ["only 25 were paid", { paid: 25 }, { outstanding_amount: 5 }, {}, 5],
    ["Medusa has captured nothing", {}, {}, {}, undefined],
    ["staff have paid it out", { paid: 30 }, {}, { outstanding_amount: 0 }, undefined],
    ["it is the connector's own", { paid: 30 }, {}, { medusa_event_id: "event" }, undefined],
    ["it is a draft", { paid: 30 }, {}, { docstatus: 0 }, undefined],
  ])("offers the right refund when %s", (_, money, invoice, note, amount) => {
    const salesOrder = of("SO", 3)
    salesOrder.items[0].billed_amt = 30
    const invoices = [of("INV", 3, invoice), of("CN", -1, { outstanding_amount: -10, ...note })]
    const { order, documents } = sidesOf(mugs({}, money), salesOrder, { invoices })
    expect(findRefundOffer(order, documents, [])?.amount).toBe(amount)
  })
})

describe("a dry run", () => {
  const calendar = {
    years: [{ year_start_date: "2025-01-01", year_end_date: "2026-12-31" }],
    periods: [{ name: "June", start_date: "2026-06-01", end_date: "2026-06-30", doctypes: ["Sales Invoice"] }],
    ...{ accountsUpTo: "2025-12-31", stockUpTo: "2026-02-28", allowsNegativeStock: false },
  }

  it.each([
    ["Payment Entry", "2024-12-31", "ERPNext has no Fiscal Year for these days of 2024."],
    ["Payment Entry", "2025-12-31", "ERPNext's books are closed up to 2025-12-31."],
    ["Payment Entry", "2026-01-01", undefined],
    ["Delivery Note", "2026-02-28", "ERPNext's stock is frozen up to 2026-02-28."],
    ["Sales Invoice", "2026-06-30", "The Accounting Period June is closed."],
    ["Payment Entry", "2026-06-30", undefined],
  ])("knows whether a %s can be posted on %s", (doctype, day, message) => {
    expect(closedFor(calendar, { doctype, day })?.message).toBe(message)
  })

  it("counts what earlier orders took from the stock", () => {
    const before = [{ item_code: "MUG", free: 10, delivered: 6, reserved: 2 }]
    const stops = (shipped: number, allowsNegativeStock = false) =>
      stockObstacles([{ item_code: "MUG", free: 10, shipped }], before, {
        calendar: { allowsNegativeStock },
        settings: {},
      }).length
    expect([stops(2), stops(3), stops(3, true)]).toEqual([0, 1, 0])
  })
})
