import { decorateCartTotals } from "@medusajs/framework/utils"
import fc from "fast-check"
import { calculateTotals } from "../../../../integration-tests/simulators/erpnext/sales/totals"
import { roundMoney } from "../../orders/plan/money"
import { planQuotedOrder } from "../plan-quoted-order"
import type { Quotation } from "../read-quotation"
import { stageOf, toOffer } from "../to-offer"

const draft = fc.record({
  included: fc.boolean(),
  apply_discount_on: fc.constantFrom("Grand Total", "Net Total"),
  discount_amount: fc.constantFrom(0, 0, 0.77),
  freight: fc.constantFrom(0, 12.5, -0.1),
  rows: fc.array(
    fc.tuple(fc.integer({ min: 100, max: 50_000 }), fc.integer({ min: 1, max: 50 }), fc.constantFrom(0, 7, 19)),
    { minLength: 1, maxLength: 6 },
  ),
})

function offerOf({ included, freight, rows, ...header }) {
  const items = rows.map(([cents, qty, VAT]) => ({
    rate: cents / 100,
    qty,
    conversion_factor: 1,
    item_tax_rate: JSON.stringify({ VAT }),
  }))
  const taxes = [
    { charge_type: "On Net Total", account_head: "VAT", rate: 0, included_in_print_rate: included },
    { charge_type: "Actual", account_head: "Freight", rate: 0, tax_amount: freight },
  ]
  const doc = { ...header, currency: "EUR", conversion_rate: 1, items, taxes }
  calculateTotals(doc)
  return toOffer(doc as unknown as Quotation, () => undefined)
}

it("gives an accepted quote's order the quoted unit prices and the quoted total", () => {
  const property = fc.property(draft, (given) => {
    const offer = offerOf(given)
    const { lines, charges } = planQuotedOrder(offer)
    const order = decorateCartTotals({
      items: lines.map(({ unit_price, quantity, tax_rate, discount }) => ({
        ...{ unit_price, quantity, is_tax_inclusive: given.included, tax_lines: [{ rate: tax_rate }] },
        adjustments: [{ amount: discount, is_tax_inclusive: true }],
      })),
      shipping_methods: charges.map(({ amount }) => ({ amount })),
    })
    expect(lines.map((line) => line.unit_price)).toEqual(given.rows.map(([cents]) => cents / 100))
    expect(Number(order.total)).toBe(offer.total)
    for (const { total } of order.items) expect(Number(total)).toBe(roundMoney(Number(total), "eur"))
  })
  fc.assert(property, { seed: 7, numRuns: 300 })
})

it.each([
  ["a draft without a workflow", { docstatus: 0 }, false, "preparing"],
  ["a submitted one without a workflow", { docstatus: 1 }, false, "ready"],
  ["a draft in the chosen state", { docstatus: 0, workflow_state: "Sent" }, false, "ready"],
  ["a submitted one that has not reached that state", { docstatus: 1, workflow_state: "Approved" }, false, "preparing"],
  ["an offer that was submitted afterwards", { docstatus: 1, workflow_state: "Approved" }, true, "ready"],
  ["a lost one", { docstatus: 1, workflow_state: "Sent", status: "Lost" }, true, "closed"],
])("knows the stage of %s", (_, quotation, wasOffered, stage) => {
  expect(stageOf(quotation as Quotation, "Sent", wasOffered)).toBe(stage)
})
