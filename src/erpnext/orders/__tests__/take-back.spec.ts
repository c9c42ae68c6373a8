import fc from "fast-check"
import { sum } from "../plan/money"
import { findArrivals, planReceipts } from "../state/take-back-plan"

const row = (document, units, more = {}) => ({
  document,
  units,
  item_code: "mug",
  isOwn: false,
  warehouse: "Stores",
  ...more,
})
const line = (id, back, free, item_code = "mug") => ({ id, item_code, back, free })
const brief = (receipts) =>
  receipts.map(({ return_id, items }) => [
    return_id,
    ...items.map((item) => `${item.units} ${item.line_id} ${item.document}`),
  ])

describe("a return made in ERPNext", () => {
  it("is not what the connector booked, nor what Medusa has received too", () => {
    const rows = [row("OWN", 2, { isOwn: true }), row("A", 1), row("B", 2, { warehouse: "Scrap" })]
    expect(findArrivals(rows, [line("l", 3, 5)])).toEqual([
      { item_code: "mug", document: "B", warehouse: "Scrap", units: 2 },
    ])
    expect(findArrivals(rows, [line("l", 5, 3)])).toEqual([])
    expect(findArrivals([rows[0]], [line("l", 0, 8)])).toEqual([])
  })

  it("waits for a whole box", () => {
    const parts = [0.1, 0.2, 0.7].map((units, index) => row(`R${index}`, units))
    expect(findArrivals(parts.slice(0, 2), [line("l", 0, 2)])).toEqual([])
    expect(findArrivals(parts, [line("l", 0, 2)])).toMatchObject([{ document: "R2", units: 1 }])
  })

  it("goes to the returns that were asked for, and only the rest makes a new one", () => {
    const lines = [line("first", 0, 1), line("second", 0, 1), line("tea", 0, 3, "tea")]
    const open = [
      {
        id: "ret_1",
        waiting: new Map([
          ["second", 2],
          ["tea", 1],
        ]),
      },
    ]
    const arrivals = findArrivals([row("A", 1), row("B", 9)], lines)
    expect(brief(planReceipts(arrivals, lines, open))).toEqual([
      ["ret_1", "1 second A", "1 second B"],
      [null, "1 first B", "1 second B"],
    ])
  })

  it("ends with the same good and damaged units wherever a crash comes", () => {
    const rows = fc.array(
      fc.record({ units: fc.integer({ min: 1, max: 3 }), warehouse: fc.constantFrom("Stores", "Scrap") }),
      { maxLength: 4 },
    )
    const check = (given, asked: number[]) => {
      const all = given.map(({ units, warehouse }, index) => row(`R${index}`, units, { warehouse }))
      const lines = [line("l", 0, 12 - sum(asked))]
      const open = asked.map((units, index) => ({ id: `ret_${index}`, waiting: new Map([["l", units]]) }))
      const taken = []
      // Each time, only the first receipt is applied.
      for (let next; ([next] = planReceipts(findArrivals(all, lines), lines, open)).length;) {
        const units = sum(next.items.map((item) => item.units))
        const waiting = open.find(({ id }) => id === next.return_id)?.waiting
        if (waiting) waiting.set("l", waiting.get("l") - units)
        else lines[0].free -= units
        lines[0].back += units
        taken.push(...next.items)
      }
      const each = (items) => items.flatMap(({ units, warehouse }) => Array(units).fill(warehouse))
      expect(each(taken)).toEqual(each(all))
    }
    fc.assert(fc.property(rows, fc.array(fc.integer({ min: 1, max: 3 }), { maxLength: 3 }), check), { seed: 15 })
  })
})
