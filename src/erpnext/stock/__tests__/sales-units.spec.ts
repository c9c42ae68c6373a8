import fc from "fast-check"
import { keptStock } from "../safety-stock"
import { countWithLoose, sharedPartsOf } from "../shared-parts"
import { countUnits, type FreeStock, takeUnits, timesSize } from "../units"
import { sellingWarehouses, warehouseRow } from "../warehouses"

const SEEDED = { seed: 15, numRuns: 300 }
const warehouses = new Set(["A", "B"])
const stock = (A: number, B = 0): FreeStock => new Map([["screw", new Map(Object.entries({ A, B }))]])
const screws = (qty = 1, kept = 0) => ({ warehouses, parts: [{ item_code: "screw", qty, kept }] })

it.each([
  [52_900, 0, 1000, 52],
  [600, 600, 1000, 0],
  [4.1, 0, 0.1, 41],
  [453.6, 0, 0.45359, 999],
])("counts %d and %d in two warehouses, by %d, as %d", (A, B, size, boxes) => {
  expect(countUnits(stock(A, B), timesSize(screws(), size))).toBe(boxes)
})

it("lets Medusa sell as many bundles as a boxed part's pieces make, and no box that is not there", () => {
  const [pieces, size, each] = [fc.nat(60_000), fc.integer({ min: 2, max: 1000 }), fc.integer({ min: 1, max: 40 })]
  fc.assert(
    fc.property(pieces, size, each, (pieces, size, each) => {
      const free = stock(pieces)
      const find = (name) => ({ name, recipe: screws(name === "kit" ? each : 1) })
      const [{ qty }] = sharedPartsOf({ find, free } as never, "kit", (code) => (code === "kit" ? 1 : size))
      const level = Number(countWithLoose((recipe) => countUnits(free, recipe), screws(), size).toFixed(6))
      expect(Math.floor(level)).toBe(Math.floor(pieces / size))
      expect(level / qty + 1e-9).toBeGreaterThanOrEqual(Math.floor(pieces / each))
      expect(qty * size).toBeCloseTo(each, 2)
    }),
    SEEDED,
  )
})

describe("a safety stock", () => {
  it("is the shop's number, or the Item's own where that is asked for and is more", () => {
    const kept = (item_safety_stock: boolean) => [1, 7].map(keptStock({ safety_stock: 2, item_safety_stock }))
    expect([kept(false), kept(true)]).toEqual([
      [2, 2],
      [2, 7],
    ])
  })

  it("is kept once over all warehouses, and makes no debt", () => {
    expect([stock(5, 7), stock(1), stock(-3)].map((free) => countUnits(free, screws(1, 2)))).toEqual([10, 0, -3])
    expect(countUnits(stock(10), screws(3, 2))).toBe(2)
  })

  it("is there for an order that was placed", () => {
    expect(takeUnits(stock(5, 7), screws(1, 4), 12)).toEqual([
      { warehouse: "B", qty: 7 },
      { warehouse: "A", qty: 5 },
    ])
  })
})

it("sells from no warehouse for damaged returns", () => {
  const all = ["Stores - ET", "Seconds - ET", "Medusa Damaged Returns - ET"].map((name) => warehouseRow.parse({ name }))
  const warehousesOf = sellingWarehouses(all, { company: null, warehouses: [], damaged_warehouse: "Seconds - ET" })
  expect([[...warehousesOf(null)], [...warehousesOf("Seconds - ET")]]).toEqual([["Stores - ET"], []])
})
