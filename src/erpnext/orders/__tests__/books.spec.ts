import { compareOrder } from "../books/compare"
import { unbookedMovements } from "../books/movements"
import { planCreditNote } from "../books/plan-credit-note"
import { planEdit } from "../books/plan-edit"
import { planInvoices } from "../books/plan-invoices"
import { planTrim } from "../books/plan-trim"
import { toStanding } from "../books/standing"
import { documentOf, orderOf, sidesOf } from "./sides"

const MUG = { sku: "MUG", quantity: 3, price: 10 }
const TEA = { sku: "TEA", quantity: 1, price: 20, rate: 7 }
const ROWS: Parameters<typeof documentOf>[1] = [
  ["MUG", 3, 10],
  ["TEA", 1, 20, 7],
]
const [SO, INVOICE] = [documentOf("SO", ROWS), documentOf("INV", ROWS)]
const mugs = (name: string, units: number, more = {}) => documentOf(name, [["MUG", units, 10]], more)
const standing = (...args: Parameters<typeof sidesOf>) => toStanding(sidesOf(...args))

describe("an invoice", () => {
  const units = (...args: Parameters<typeof sidesOf>) =>
    planInvoices(standing(...args)).flatMap(({ rows }) => rows.map(({ row, units }) => [row.item_code, units]))

  it("waits for the whole payment, and leaves out what staff have invoiced", () => {
    expect(units(orderOf([MUG, TEA], { paid: 49.99 }), SO)).toEqual([])
    expect(units(orderOf([MUG, TEA], { paid: 50 }), SO, { invoices: [mugs("INV", 1)] })).toEqual([
      ["MUG", 2],
      ["TEA", 1],
    ])
  })

  it("follows each shipment, if the merchant chooses that", () => {
    expect(units(orderOf([MUG, TEA]), SO, { deliveries: [mugs("DN", 2)] }, { invoice_on: "shipped" })).toEqual([
      ["MUG", 2],
    ])
  })

  it("is not made again for units that staff have credited", () => {
    expect(units(orderOf([MUG, TEA], { paid: 50 }), SO, { invoices: [INVOICE, mugs("CN", -1)] })).toEqual([])
  })
})

describe("a credit note", () => {
  function credit(order, documents = {}, salesOrder = SO) {
    const planned = planCreditNote(standing(order, salesOrder, { invoices: [INVOICE], ...documents }))
    const units = planned?.units.map(({ row, units }) => [row.item_code, units])
    return (
      planned && {
        total: planned.total,
        rows: [...units, ...planned.amounts.map(({ like, amount }) => [like.item_tax_template, amount])],
      }
    )
  }
  const refunded = (amount: number) => orderOf([MUG, TEA], { paid: 50, refunded: amount, goodwill: amount })

  it("spreads an amount over the tax rates, unless it is the price of some units", () => {
    expect(credit(refunded(5.01))).toEqual({
      total: 501,
      rows: [
        ["19%", 301],
        ["7%", 200],
      ],
    })
    expect(credit(refunded(10))).toEqual({ total: 1000, rows: [["19%", 1000]] })
  })

  it("takes back the units of a return that is refunded before it arrives", () => {
    const order = orderOf([MUG, { ...TEA, shipped: 1, requested: 1 }], { paid: 50, refunded: 20 })
    expect(credit(order, { deliveries: [documentOf("DN", [ROWS[1]])] })).toEqual({ total: 2000, rows: [["TEA", 1]] })
  })

  it("gives units whose price was lowered their new price, at their own tax rate", () => {
    const lines = [
      { ...MUG, price: 6, shipped: 3, returned: 1 },
      { ...TEA, shipped: 1, returned: 1 },
    ]
    const order = orderOf(lines, { paid: 50 })
    const invoices = [INVOICE, documentOf("CN", [["MEDUSA-ADJUSTMENT", -1, 12]])]
    invoices[1].rows[0].so_detail = null
    const sides = sidesOf(order, SO, { invoices, deliveries: [documentOf("DN", ROWS)] })
    sides.link.booked.total = 50
    expect(planCreditNote(toStanding(sides))).toMatchObject({
      total: 600,
      units: [{ row: { item_code: "MUG" }, units: 1 }],
    })
  })

  it("is not made for what staff have credited already", () => {
    expect(credit(refunded(10), { invoices: [INVOICE, mugs("CN", -1, { outstanding_amount: -10 })] })).toBeNull()
  })

  it("leaves alone what staff have added to the order", () => {
    const rows = [...ROWS, ["GIFT WRAP", 1, 4]] as typeof ROWS
    expect(credit(refunded(5), { invoices: [documentOf("INV", rows)] }, documentOf("SO", rows)).total).toBe(500)
  })

  it("is by amount for a quote whose rates lack their tax", () => {
    const [salesOrder, invoice] = ["SO", "INV"].map((name) =>
      documentOf(name, [["MUG", 3, 10]], { grand_total: 35.7, base_grand_total: 35.7 }),
    )
    const order = orderOf([{ ...MUG, price: 11.9, shipped: 3, returned: 1 }], { paid: 35.7 })
    expect(credit(order, { invoices: [invoice] }, salesOrder)).toEqual({ total: 1190, rows: [["19%", 1190]] })
  })
})

describe("an edit", () => {
  const edited = (mug: object, documents = {}) =>
    planEdit(standing(orderOf([{ ...MUG, ...mug }, TEA]), SO, documents, { sent: orderOf([MUG, TEA]) }))

  it("changes the rate of a row that nothing refers to, and evens out its last cent on another", () => {
    expect(edited({ price: 29 / 3 })).toEqual({
      additions: [],
      rates: new Map([
        ["MUG", 967],
        ["TEA", 1999],
      ]),
      allowance: 0,
    })
  })

  it("leaves an invoiced row as it is, and adds or credits the difference", () => {
    const invoiced = { invoices: [INVOICE] }
    expect(edited({ price: 12 }, invoiced).additions).toMatchObject([
      { item_code: "MEDUSA-ADJUSTMENT", tax_rate: 19, amount: 600 },
    ])
    expect(edited({ price: 8 }, invoiced)).toEqual({ additions: [], rates: new Map(), allowance: 600 })
  })

  it("charges again what was credited for a lower price, when the price goes back up", () => {
    const note = documentOf("CN", [["MEDUSA-ADJUSTMENT", -1, 6]])
    note.rows[0].so_detail = null
    const additionsAt = (price: number) => {
      const sides = sidesOf(
        orderOf([{ ...MUG, price }, TEA]),
        SO,
        { invoices: [INVOICE, note] },
        { sent: orderOf([MUG, TEA]) },
      )
      sides.link.booked.allowance = 6
      return planEdit(toStanding(sides)).additions.map(({ tax_rate, amount }) => [tax_rate, amount])
    }
    expect([7, 8, 9, 12].map(additionsAt)).toEqual([[], [], [[19, 300]], [[19, 1200]]])
  })

  it("puts further units on a linked order", () => {
    expect(edited({ quantity: 5 }).additions).toMatchObject([{ item_code: "MUG", quantity: 2, amount: 2000 }])
  })
})

describe("a returned unit", () => {
  const trim = (shipped: number, lines, salesOrder) => {
    const order = orderOf([{ ...MUG, shipped, returned: 1 }, ...lines])
    const deliveries = [mugs("DN", shipped), mugs("RETURN", -1)]
    return planTrim(standing(order, salesOrder, { deliveries })).map(({ units, close }) => [close, ...units])
  }

  it("closes an order that has nothing else to deliver, and leaves the row of one that has", () => {
    expect(trim(3, [], mugs("SO", 3))).toEqual([[true]])
    expect(trim(1, [TEA], SO)).toEqual([[false, ["MUG", 2]]])
  })

  it("is taken from the row with its price, when the order has the item twice", () => {
    const order = orderOf([
      { ...MUG, shipped: 3, returned: 1 },
      { ...MUG, sku: "mug", price: 25, shipped: 3 },
    ])
    const rows = [
      ["MUG", 3, 10],
      ["mug", 3, 25],
    ] as typeof ROWS
    const { positions } = standing(order, documentOf("SO", rows), { deliveries: [documentOf("DN", rows)] })
    expect(positions.map(({ rate, kept }) => [rate, kept])).toEqual([
      [10, 2],
      [25, 3],
    ])
  })

  it("gets no return if staff have made one", () => {
    const { order, positions } = standing(orderOf([{ ...MUG, shipped: 3, returned: 2 }]), mugs("SO", 3), {
      deliveries: [mugs("DN", 3), mugs("RETURN", -1)],
    })
    expect(unbookedMovements(order, positions)).toMatchObject([
      { kind: "return", items: [{ item_code: "MUG", units: 1 }] },
    ])
  })
})

describe("comparing an order", () => {
  const differences = (order, salesOrder, documents) => {
    const sides = sidesOf(order, salesOrder, documents)
    return compareOrder(order, sides.documents, sides.link, sides.settings).map((each) => [
      each.figure,
      each.medusa,
      each.erpnext,
    ])
  }
  const paid = orderOf([MUG, TEA], { paid: 50 })

  it("expects no invoice for a unit that is still to ship, after another has come back", () => {
    const order = orderOf([{ ...MUG, shipped: 2, returned: 1 }], { paid: 10 })
    const documents = { deliveries: [mugs("DN", 2), mugs("RETURN", -1)], invoices: [mugs("INV", 2), mugs("CN", -1)] }
    const sides = sidesOf(order, mugs("SO", 2), documents, { invoice_on: "shipped" })
    sides.link.booked.total = 20
    expect(compareOrder(order, sides.documents, sides.link, sides.settings)).toEqual([])
  })

  it.each([
    ["nothing", paid, SO, { invoices: [INVOICE] }, []],
    [
      "a missing invoice and payment",
      paid,
      SO,
      {},
      [
        ["invoiced", 50, 0],
        ["paid", 50, 0],
      ],
    ],
    ["a rate that staff changed", orderOf([MUG]), documentOf("SO", [["MUG", 3, 10.01]]), {}, [["ordered", 30, 30.03]]],
    [
      "a missing delivery",
      orderOf([{ ...MUG, shipped: 2 }]),
      mugs("SO", 3),
      { deliveries: [mugs("DN", 1)] },
      [["delivered", 2, 1]],
    ],
    [
      "a missing refund",
      orderOf([MUG, TEA], { paid: 50, refunded: 5, goodwill: 5 }),
      SO,
      { invoices: [INVOICE] },
      [
        ["invoiced", 45, 50],
        ["refunded", 5, 0],
      ],
    ],
    [
      "a cancelled order that is still open",
      orderOf([MUG], { status: "canceled" }),
      mugs("SO", 3),
      {},
      [
        ["ordered", 0, 30],
        ["ordered", 0, 3],
      ],
    ],
  ])("finds %s", (_, order, salesOrder, documents, expected) => {
    expect(differences(order, salesOrder, documents)).toEqual(expected)
  })
})
