import fc from "fast-check"
import { unitsForSale } from "../unbooked"
import { countUnits, type FreeStock, takeLines, takeUnits } from "../units"
import { sellingWarehouses, warehouseRow } from "../warehouses"

const [SHOWN, PLACES] = [new Set(["A", "B"]), ["A", "B", "Elsewhere"]]
const PARTS = { cup: { cup: 1 }, saucer: { saucer: 1 }, set: { cup: 2, saucer: 1 } }
const CODES = Object.keys(PARTS)
const recipeOf = (code) => ({
  warehouses: SHOWN,
  parts: Object.entries(PARTS[code]).map(([item_code, qty]) => ({ item_code, qty: qty as number })),
})
const sum = (values: number[]) => values.reduce((total, value) => total + value, 0)

/** ERPNext and the shop side by side. It keeps ERPNext's books by itself, and asks the connector only what it offers and reserves. */
function openBusiness() {
  const shelves = { cup: { A: 0, B: 0, Elsewhere: 0 }, saucer: { A: 0, B: 0, Elsewhere: 0 } }
  const orders = []
  const reserved = (item, place) =>
    sum(
      orders.flatMap(({ code, rows, isOpen }) =>
        rows.map((row) =>
          isOpen && row.warehouse === place ? (row.qty - row.delivered + row.returned) * (PARTS[code][item] ?? 0) : 0,
        ),
      ),
    )
  const free = (): FreeStock =>
    new Map(
      Object.keys(shelves).map((item) => [
        item,
        new Map(PLACES.map((place) => [place, shelves[item][place] - reserved(item, place)])),
      ]),
    )
  const toDemand = ({ code, ordered, rows, isOpen }) => ({
    ...{ recipe: recipeOf(code), ordered, fulfilled: sum(rows.map((row) => row.delivered)), isBehind: true },
    rows: rows.map((row) => ({ ...row, reserves: isOpen, dropShipped: false })),
  })
  const move = (code, place, units) => {
    for (const [item, qty] of Object.entries(PARTS[code])) shelves[item][place] += units * (qty as number)
  }
  const unbooked = (order) => (order.isOpen ? Math.max(order.ordered - sum(order.rows.map((row) => row.qty)), 0) : 0)
  const forSale = (code) => unitsForSale(free(), orders.map(toDemand))(recipeOf(code))

  const steps = {
    receive: ({ code, place, n }) => move(code, place, n),
    order({ code, n }) {
      if (forSale(code) >= n) orders.push({ code, ordered: n, rows: [], isOpen: true })
    },
    /** Also books an edit. */
    send({ order }) {
      if (!order || !unbooked(order)) return
      const placed = takeUnits(free(), recipeOf(order.code), unbooked(order))
      order.rows.push(...placed.map((row) => ({ ...row, delivered: 0, returned: 0 })))
    },
    edit({ order, n }) {
      if (order?.isOpen && !order.rows.some((row) => row.delivered) && forSale(order.code) >= n - order.ordered)
        order.ordered = n
    },
    cancel({ order }) {
      if (order && !order.rows.some((row) => row.delivered)) Object.assign(order, { ordered: 0, isOpen: false })
    },
    deliver({ order }) {
      for (const row of order?.isOpen ? order.rows : []) {
        const isThere = Object.entries(PARTS[order.code]).every(
          ([item, qty]) => shelves[item][row.warehouse] >= (row.qty - row.delivered) * (qty as number),
        )
        if (!isThere) continue
        move(order.code, row.warehouse, row.delivered - row.qty)
        row.delivered = row.qty
      }
    },
    takeBack({ order, n }) {
      if (!order?.rows.length || unbooked(order) || order.rows.some((row) => row.delivered < row.qty)) return
      for (const row of order.rows) {
        move(order.code, row.warehouse, row.delivered - row.returned)
        row.returned = row.delivered
      }
      if (n % 2) order.isOpen = false
    },
  }
  /** In the shop's warehouses, less all that any order is still owed. */
  const unclaimed = (item) =>
    sum([...SHOWN].map((place) => free().get(item).get(place))) -
    sum(orders.map((order) => unbooked(order) * (PARTS[order.code][item] ?? 0)))
  return { orders, steps, free, forSale, unbooked, unclaimed }
}

/** By trying: the most sets that rows in the shop's warehouses can hold. */
function mostSets(free: FreeStock): number {
  const fit = (place, n) => free.get("cup").get(place) >= 2 * n && free.get("saucer").get(place) >= n
  return sum(
    [...SHOWN].map((place) => Array.from({ length: 200 }, (_, n) => n + 1).filter((n) => fit(place, n)).length),
  )
}

it("offers exactly what ERPNext could deliver, after any mix of receipts, orders, edits, cancellations, deliveries and returns", () => {
  const step = fc.record({
    name: fc.constantFrom(
      "receive",
      "receive",
      "order",
      "order",
      "send",
      "send",
      "edit",
      "cancel",
      "deliver",
      "takeBack",
    ),
    code: fc.constantFrom(...CODES),
    place: fc.constantFrom(...PLACES),
    n: fc.integer({ min: 1, max: 6 }),
    which: fc.nat(3),
  })
  const seen = { returns: 0, splits: 0, unbooked: 0 }
  fc.assert(
    fc.property(fc.array(step, { minLength: 30, maxLength: 60 }), (history) => {
      const { orders, steps, free, forSale, unbooked, unclaimed } = openBusiness()
      for (const { name, which, ...args } of history) {
        steps[name]({ ...args, order: orders.at(-1 - which) })
        const [cups, saucers] = [unclaimed("cup"), unclaimed("saucer")]
        expect([forSale("cup"), forSale("saucer"), Math.min(cups, saucers) >= 0]).toEqual([cups, saucers, true])
        const byTotals = Math.min(Math.floor(cups / 2), saucers)
        if (orders.some(unbooked)) expect(forSale("set")).toBeLessThanOrEqual(Math.min(mostSets(free()), byTotals))
        else expect(forSale("set")).toBe(Math.min(mostSets(free()), byTotals))
        seen.unbooked += Number(orders.some(unbooked))
      }
      seen.returns += orders.filter(({ rows }) => rows[0]?.returned).length
      seen.splits += orders.filter(({ rows }) => rows.length > 1).length
    }),
    { seed: 12, numRuns: 200 },
  )
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(10)
})

it("reserves whatever it offers in rows that each warehouse can deliver", () => {
  const bins = fc.tuple(...PLACES.map(() => fc.integer({ min: 0, max: 24 }).map((halves) => halves / 2)))
  fc.assert(
    fc.property(bins, bins, fc.nat(12), (cups, saucers, wish) => {
      const stock = (): FreeStock =>
        new Map(
          Object.entries({ cup: cups, saucer: saucers }).map(([item, qty]) => [
            item,
            new Map(PLACES.map((place, n) => [place, qty[n]])),
          ]),
        )
      const [afterSets, free] = [stock(), stock()]
      const sets = Math.min(wish, countUnits(afterSets, recipeOf("set")))
      takeUnits(afterSets, recipeOf("set"), sets)
      const lines = [
        { recipe: recipeOf("cup"), qty: countUnits(afterSets, recipeOf("cup")) },
        { recipe: recipeOf("set"), qty: sets },
      ]
      const rows = takeLines(free, lines)
      expect(rows.map((own) => sum(own.map(({ qty }) => qty)))).toEqual(lines.map(({ qty }) => qty))
      expect([...free.values()].flatMap((left) => [...left.values()]).filter((qty) => qty < 0)).toEqual([])
      expect(free.get("cup").get("Elsewhere")).toBe(cups[2])
    }),
    { seed: 12, numRuns: 300 },
  )
})

it.each([
  [{ A: 4.1 - 0.1 }, 4],
  [{ A: 2.9, B: 0.9 }, 2],
  [{ A: -2, B: 7, Elsewhere: 50 }, 5],
])("counts %j as %d", (bins, units) => {
  expect(countUnits(new Map([["cup", new Map(Object.entries(bins))]]), recipeOf("cup"))).toBe(units)
})

it("sells only from the company's enabled warehouses, even in a tree that runs in a circle", () => {
  const all = [
    { name: "Hall", is_group: 1, parent_warehouse: "Hall" },
    { name: "Shelf", parent_warehouse: "Hall" },
    { name: "Closed", parent_warehouse: "Hall", disabled: 1 },
    { name: "Theirs", company: "Other" },
    { name: "Van" },
  ].map((row) => warehouseRow.parse({ company: "Ours", ...row }))
  const warehousesOf = sellingWarehouses(all, { company: "Ours", warehouses: [] })
  expect([null, "Hall", "Theirs"].map((own) => [...warehousesOf(own)])).toEqual([["Shelf", "Van"], ["Shelf"], []])
})
