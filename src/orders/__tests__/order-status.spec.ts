import { parcelsOf } from "../parcels"
import { paymentStatusOf } from "../payment-status"
import { withErpnext } from "../with-erpnext"

const AT = "2026-01-01T00:00:00.000Z"
const ASKED = [{ return_requested_total: 30 }]
const amounts = (values: number[]) =>
  values.map((amount) => ({ id: "id", amount, status: "succeeded", created_at: AT }))
const payment = (provider_id, { amount = 100, captured = [], refunded = [], canceled_at = null } = {}) => ({
  ...{ provider_id, amount, canceled_at },
  ...{ captures: amounts(captured), refunds: amounts(refunded) },
})
const card = (values?) => payment("pp_stripe_stripe", values)
const manual = (values?) => payment("pp_system_default", values)

function paymentOf({ payments = [], session = undefined, ...order }) {
  const payment_collections = [{ payments, payment_sessions: session ? [{ status: session, amount: 100 }] : [] }]
  return paymentStatusOf({
    status: "pending",
    currency_code: "usd",
    total: 100,
    items: [],
    payment_collections,
    ...order,
  }).payment
}

it.each([
  ["a transfer that has not come", { payments: [manual()] }, "unpaid", 100],
  ["a part of it", { payments: [manual({ captured: [40] })] }, "partly_paid", 60],
  ["a card's hold", { payments: [card()] }, "authorized", 0],
  ["a hold, partly captured", { payments: [card({ captured: [40] })] }, "authorized", 0],
  ["a hold that lapsed", { payments: [card({ canceled_at: AT })] }, "failed", 100],
  ["a debit that takes days", { session: "pending_authorization" }, "processing", 0],
  ["one that then failed", { session: "error" }, "failed", 100],
  ["an item added after paying", { total: 130, payments: [card({ captured: [100] })] }, "partly_paid", 30],
  ["a return request", { items: ASKED, payments: [card({ captured: [100] })] }, "paid", 0],
  ["its early refund", { items: ASKED, payments: [card({ captured: [100], refunded: [25] })] }, "partly_refunded", 0],
  ["a return request before paying", { items: ASKED, payments: [manual()] }, "unpaid", 100],
  ["a received return", { total: 70, payments: [card({ captured: [100] })] }, "refund_due", 0],
  ["its refund", { total: 70, payments: [card({ captured: [100], refunded: [10, 20] })] }, "partly_refunded", 0],
  ["a whole refund", { total: 0, payments: [card({ captured: [100], refunded: [100] })] }, "refunded", 0],
  ["a cancellation before paying", { status: "canceled", payments: [manual({ canceled_at: AT })] }, "canceled", 0],
  [
    "a cancellation whose refund failed",
    { status: "canceled", payments: [card({ captured: [100] })] },
    "refund_due",
    0,
  ],
  ["a free download", { total: 0 }, "free", 0],
  ["yen with decimals", { currency_code: "jpy", total: 844.4, payments: [manual({ captured: [844] })] }, "paid", 0],
  [
    "one fils short",
    { currency_code: "kwd", total: 1.235, payments: [manual({ captured: [1.234] })] },
    "partly_paid",
    0.001,
  ],
])("shows the payment after %s", (_case, order, state, outstanding) => {
  expect(paymentOf(order)).toMatchObject({ state, outstanding })
})

describe("parcels", () => {
  const kit = {
    id: "line",
    title: "Set",
    variant: { inventory_items: [{ inventory_item_id: "cup", required_quantity: 6 }] },
  }
  const parcelOf = (values) => {
    const fulfillment = { requires_shipping: true, created_at: AT, items: [], labels: [], ...values }
    return parcelsOf({ items: [kit], fulfillments: [fulfillment] }, ["counter"])[0]
  }

  it("counts a kit in the units that were bought", () => {
    const { items } = parcelOf({ items: [{ line_item_id: "line", inventory_item_id: "cup", quantity: 12 }] })
    expect(items).toMatchObject([{ title: "Set", quantity: 2 }])
  })

  it.each([
    ["https://example.com/t?n=1", "https://example.com/t?n=1"],
    [" www.example.com/1", "https://www.example.com/1"],
    ["#", null],
    ["javascript:alert(1)", null],
  ])("links the tracking address %j as %j", (tracking_url, url) => {
    expect(parcelOf({ labels: [{ tracking_number: "1", tracking_url }] }).tracking).toEqual([
      { number: "1", url, carrier: null },
    ])
  })

  it("takes ERPNext's Delivery Note for a pickup as the handover", () => {
    expect(parcelOf({ shipping_option_id: "counter" }).state).toBe("ready_for_pickup")
    expect(parcelOf({ shipping_option_id: "counter", shipped_at: AT }).state).toBe("picked_up")
  })
})

describe("with ERPNext", () => {
  const parcel = { id: "ful", tracking: [{ number: "A", url: null, carrier: null }] }
  const merged = (order, books) =>
    withErpnext(
      { payment: paymentOf(order), delivery: "preparing", parcels: [parcel], returnable: [{ id: "line" }] },
      {
        payment_status: "unpaid",
        paid: 0,
        outstanding: 100,
        delivery_status: "not_delivered",
        shipments: [],
        ...books,
      },
    )

  it.each([
    ["a transfer that only ERPNext has", [manual()], { payment_status: "paid", paid: 100, outstanding: 0 }, "paid", 0],
    ["a hold that only Medusa has", [card()], {}, "authorized", 0],
    ["a capture that ERPNext has not heard of", [manual({ captured: [40] })], {}, "partly_paid", 60],
    ["a credit note", [card({ captured: [100] })], { payment_status: "refund_due" }, "refund_due", 0],
  ])("shows %s", (_case, payments, books, state, outstanding) => {
    expect(merged({ payments }, books).payment).toMatchObject({ state, outstanding })
  })

  it("lists each parcel once, with its carrier", () => {
    const shipments = ["A", "B", "B"].map((tracking_number) => ({ tracking_number, carrier: "Example Post" }))
    const { delivery, parcels } = merged({}, { delivery_status: "delivered", shipments })
    expect(delivery).toBe("shipped")
    expect(parcels.flatMap(({ tracking }) => tracking.map((each) => `${each.carrier} ${each.number}`))).toEqual([
      "Example Post A",
      "Example Post B",
    ])
  })

  it("offers no return of goods that ERPNext has taken back", () => {
    expect(merged({}, { delivery_status: "returned" })).toMatchObject({ delivery: "returned", returnable: [] })
  })
})
