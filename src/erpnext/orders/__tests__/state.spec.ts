import { allocatePayment } from "../state/allocate-payment"
import { computeState } from "../state/compute-state"
import { planFulfillments } from "../state/plan-fulfillments"

const totals = (total: number, rate = 1) => ({
  ...{ currency: rate === 1 ? "EUR" : "GBP", conversion_rate: rate, total },
  ...{
    grand_total: total,
    rounded_total: 0,
    base_grand_total: Number((total * rate).toFixed(2)),
    base_rounded_total: 0,
  },
})
const head = (name: string, docstatus = 1) => ({ name, docstatus, status: "", creation: name })
const row = (amount: number, units = 1, item_code = "MUG") => ({ parent: "", item_code, units, amount, billed_amt: 0 })

const invoice = (name: string, total: number, outstanding_amount: number, more = {}) => ({
  ...{ ...head(name), ...totals(total), outstanding_amount, party_account_currency: "EUR" },
  ...{ is_return: total < 0, update_stock: false, rows: [row(total)], ...more },
})
const advance = (allocated_amount: number, docstatus = 1) => ({
  ...{
    ...head("PAY", docstatus),
    payment_type: "Receive",
    paid_from_account_currency: "EUR",
    paid_to_account_currency: "EUR",
  },
  rows: [{ parent: "PAY", reference_name: "SO", allocated_amount }],
})
const note = (name: string, qty: number) => ({
  ...head(name),
  is_return: qty < 0,
  lr_no: null,
  transporter_name: null,
  rows: [row(0, qty)],
})
function documents(parts = {}, order = {}) {
  const all = { linked: [], deliveries: [], invoices: [], payments: [], ...parts }
  const sales = all.invoices.filter((each) => each.docstatus === 1 && !each.is_return)
  const billed = sales.reduce((sum, { rows }) => sum + rows[0].amount, 0)
  const total = order.total ?? 100
  const items = [
    { ...row(total - 10, 3), billed_amt: Math.min(billed, total - 10) },
    { ...row(10, 1, "MEDUSA-SHIPPING"), billed_amt: Math.max(billed - total + 10, 0) },
  ]
  const advance_paid = all.payments.reduce((sum, { rows }) => sum + rows[0].allocated_amount, 0)
  return { order: { ...head("SO"), ...totals(100), items, advance_paid, ...order }, ...all }
}

describe("an order's payment status", () => {
  it.each([
    ["invoiced in full but not paid", { invoices: [invoice("A", 100, 100)] }, "unpaid", 100],
    ["one of two invoices paid", { invoices: [invoice("A", 40, 0), invoice("B", 60, 60)] }, "partly_paid", 60],
    ["its only invoice paid, with more to bill", { invoices: [invoice("A", 40, 0)] }, "partly_paid", 60],
    ["an advance and a paid invoice", { invoices: [invoice("A", 40, 0)], payments: [advance(60)] }, "paid", 0],
    [
      "an advance that the invoice has not taken",
      { invoices: [invoice("A", 100, 100)], payments: [advance(100)] },
      "paid",
      0,
    ],
    ["a draft and a cancelled payment", { payments: [advance(100, 0), advance(100, 2)] }, "unpaid", 100],
    ["a cancelled invoice", { invoices: [invoice("A", 100, 0, { docstatus: 2 })] }, "unpaid", 100],
    ["paid, then credited", { invoices: [invoice("A", 100, 0), invoice("B", -100, -100)] }, "refund_due", 0],
    ["credited instead of paid", { invoices: [invoice("A", 100, 100), invoice("B", -100, -100)] }, "credited", 0],
    ["partly credited, the rest paid", { invoices: [invoice("A", 100, 0), invoice("B", -30, 0)] }, "paid", 0],
    [
      "credited and invoiced again",
      { invoices: [invoice("A", 100, 0), invoice("B", -100, 0), invoice("C", 100, 100)] },
      "unpaid",
      100,
    ],
    [
      "on a half-paid invoice for several orders",
      { invoices: [invoice("A", 400, 200, { rows: [row(100)] })] },
      "partly_paid",
      50,
    ],
  ])("%s", (_, parts, payment_status, outstanding) => {
    expect(computeState(documents(parts))).toMatchObject({ payment_status, outstanding })
  })

  it("converts an advance that is booked in the company's currency", () => {
    const state = computeState(documents({ payments: [advance(69.96)] }, totals(59.97, 1.1665)))
    expect(state).toMatchObject({ payment_status: "paid", paid: 59.97, currency: "GBP" })
  })
})

describe("an order's delivery status", () => {
  it.each([
    [[], "not_delivered"],
    [[note("A", 2)], "partly_delivered"],
    [[note("A", 2), note("B", 1)], "delivered"],
    [[note("A", 3), note("B", -3)], "returned"],
    [[{ ...note("A", 3), docstatus: 2 }], "not_delivered"],
  ])("case %#", (deliveries, status) => {
    expect(computeState(documents({ deliveries })).delivery_status).toBe(status)
  })

  it("counts an invoice that updates stock", () => {
    const invoices = [invoice("A", 100, 100, { update_stock: true, rows: [row(100, 3)] })]
    expect(computeState(documents({ invoices })).delivery_status).toBe("delivered")
  })
})

describe("a captured payment", () => {
  const shares = (parts: object, amount: number) =>
    allocatePayment(documents(parts), amount).map((share) => [share.name, share.amount])

  it("goes to open invoices first, and the rest to the order", () => {
    expect(shares({ invoices: [invoice("A", 30, 0), invoice("B", 40, 40)] }, 70)).toEqual([
      ["B", 40],
      ["SO", 30],
    ])
  })

  it("never exceeds what ERPNext accepts on a document", () => {
    expect(shares({ payments: [advance(80)] }, 100)).toEqual([["SO", 20]])
    expect(shares({ invoices: [invoice("A", 100, 0)] }, 100)).toEqual([])
  })
})

describe("fulfillments", () => {
  const lines = (fulfilled: number) => [
    { id: "paid", item_code: "mug", quantity: 2, fulfilled },
    { id: "free", item_code: "MUG", quantity: 1, fulfilled: 0 },
  ]
  const units = (fulfilled: number) =>
    planFulfillments(lines(fulfilled), [note("A", 1), note("B", 5)]).map(({ items }) => items)

  it("spread a delivery over the lines of its item, up to what was ordered", () => {
    expect(units(0)).toEqual([
      [{ id: "paid", quantity: 1 }],
      [
        { id: "paid", quantity: 1 },
        { id: "free", quantity: 1 },
      ],
    ])
  })

  it("leave out what Medusa has fulfilled already", () => {
    expect(units(2)).toEqual([[], [{ id: "free", quantity: 1 }]])
  })
})
