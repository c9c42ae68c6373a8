import fc from "fast-check"
import { Site } from "../../../../integration-tests/simulators/erpnext/core/site"
import { PLUGINS } from "../../../../integration-tests/simulators/erpnext/plugins"
import { apportion, roundMoney, sum } from "../plan/money"
import { plan, type Sale, sales, TEMPLATES } from "./sold-lines"

const site = new Site(PLUGINS)
site.insert("Item", { item_code: "THING", item_group: "Products" })
site.insert("Customer", { customer_name: "Test Buyer" })
for (const { rate, account } of TEMPLATES) {
  site.insert("Item Tax Template", {
    title: `Medusa ${rate}%`,
    company: "Example Trading",
    taxes: [{ tax_type: account, tax_rate: rate }],
  })
}

function book(sale: Sale, items = plan(sale).items) {
  const header = { customer: "Test Buyer", delivery_date: site.today(), conversion_rate: 1, disable_rounded_total: 1 }
  return site.insert("Sales Order", {
    ...header,
    currency: sale.currency.toUpperCase(),
    items,
    taxes: plan(sale).taxes,
  })
}

const euros = (lines: Sale["lines"], included = false): Sale => ({ currency: "eur", included, lines })
const rates = (sale: Sale) => plan(sale).rows.map(({ qty, rate }) => [qty, rate])
const SEEDED = { seed: 7, numRuns: 400 }

describe("the rows of a Sales Order", () => {
  it("make 88 of 100 less 20 with 10% tax, 8 of it tax", () => {
    const order = book(euros([{ price: 100, tax_rate: 10, off: 0.2 }]))
    expect(order).toMatchObject({ grand_total: 88, net_total: 80, items: [{ price_list_rate: 110, rate: 88 }] })
  })

  it("split 3 for 10.00, and 3 for ¥1,000", () => {
    expect(rates(euros([{ price: 5, quantity: 3, off: 1 / 3 }]))).toEqual([
      [2, 3.33],
      [1, 3.34],
    ])
    expect(rates({ currency: "jpy", included: true, lines: [{ price: 500, quantity: 3, off: 1 / 3 }] })).toEqual([
      [2, 333],
      [1, 334],
    ])
  })

  it("keep a free item free", () => {
    const order = book(euros([{ price: 12 }, { price: 5, off: 1 }]))
    expect(order).toMatchObject({ grand_total: 12, items: [{ rate: 12 }, { rate: 0, price_list_rate: 5 }] })
  })

  it("tax each line at its own rate", () => {
    const order = book(euros([{ price: 119, tax_rate: 19 }, { price: 107, tax_rate: 7 }, { price: 50 }], true))
    expect(order).toMatchObject({
      grand_total: 276,
      net_total: 250,
      taxes: [{ tax_amount: 26, description: "Tax 7%, 19%" }],
    })
  })

  it("reach 119.88 with twelve lines at 9.99, which ERPNext alone would not", () => {
    const sale = euros(Array(12).fill({ price: 9.99, tax_rate: 19 }), true)
    const unmoved = plan(sale).items.map((row) => ({ ...row, rate: 9.99, price_list_rate: 9.99 }))
    expect(book(sale, unmoved).grand_total).toBe(119.81)
    expect(book(sale).grand_total).toBe(119.88)
  })

  it("always come to Medusa's total", () => {
    fc.assert(
      fc.property(sales, (sale) => book(sale).grand_total === roundMoney(plan(sale).total, sale.currency)),
      SEEDED,
    )
  })

  it("keep each line's quantity, and in a short order its amount to one minor unit", () => {
    const property = fc.property(sales, (sale) => {
      const { sold, rows } = plan(sale)
      for (const line of sold) {
        const own = rows.filter((row) => row.line === line)
        expect(sum(own.map(({ qty }) => qty))).toBe(line.quantity)
        const off = Math.abs(sum(own.map(({ qty, rate }) => qty * rate)) - line.total)
        if (sold.length <= 3) expect(off).toBeLessThan(sale.currency === "jpy" ? 1.5 : 0.015)
        if (line.total === 0) expect(off).toBe(0)
      }
    })
    fc.assert(property, SEEDED)
  })

  it("add up over two partial invoices, however the units are divided", () => {
    const short = sales.filter(({ lines }) => lines.length <= 8)
    const property = fc.property(short, fc.infiniteStream(fc.nat(12)), (sale, picks) => {
      const { items, total } = plan(sale)
      const first = items.map((row) => ({ ...row, qty: Math.min(Number(row.qty), picks.next().value) }))
      const second = items.map((row, index) => ({ ...row, qty: Number(row.qty) - first[index].qty }))
      const parts = [first, second].map((rows) => rows.filter(({ qty }) => qty)).filter((rows) => rows.length)
      expect(sum(parts.map((rows) => Number(book(sale, rows).grand_total)))).toBeCloseTo(
        roundMoney(total, sale.currency),
        6,
      )
    })
    fc.assert(property, SEEDED)
  })

  it("add up over two partial invoices of a long order, wherever it is cut between rows", () => {
    const long = sales.filter(({ lines }) => lines.length > 8)
    const property = fc.property(long, fc.integer({ min: 1, max: 8 }), (sale, ninths) => {
      const { items, total } = plan(sale)
      const cut = Math.floor((items.length * ninths) / 9)
      const parts = [items.slice(0, cut), items.slice(cut)].map((rows) => Number(book(sale, rows).grand_total))
      expect(sum(parts)).toBeCloseTo(roundMoney(total, sale.currency), 6)
    })
    fc.assert(property, { ...SEEDED, numRuns: 150 })
  })
})

describe("money", () => {
  it("rounds half up, as a charge does", () => {
    expect([roundMoney(1.005, "eur"), roundMoney(1234.5, "jpy"), roundMoney(1.0005, "kwd")]).toEqual([
      1.01, 1235, 1.001,
    ])
  })

  it("gives the odd cent to the largest remainder", () => {
    expect(apportion(100, [1, 1, 1.01, 0])).toEqual([33, 33, 34, 0])
  })
})
