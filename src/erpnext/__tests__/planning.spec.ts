import { isValidHandle } from "@medusajs/framework/utils"
import fc from "fast-check"
import { handlesFor, takeHandle } from "../catalogue/plan/handles"
import { planPrices } from "../catalogue/plan/prices"
import { needsConfirmation } from "../catalogue/plan/removal-guard"
import { toInstants } from "../catalogue/pricing/windows"
import { toRankingKey } from "../../helpers/ranking"
import { itemPriceRow } from "../catalogue/read/documents"
import { loopedGroups } from "../catalogue/read/group-tree"
import { htmlToText } from "../client/html"
import { modifiedSince } from "../client/site-time"
import { toPhone } from "../client/versions"

const SEEDED = { seed: 6, numRuns: 500 }
const day = (offset: number) => new Date(Date.UTC(2026, 5, 15 + offset)).toISOString().slice(0, 10)
const row = (name, price_list_rate, more = {}) =>
  itemPriceRow.parse({
    name,
    item_code: "A",
    price_list: "Main",
    price_list_rate,
    currency: "EUR",
    uom: "Nos",
    ...more,
  })
const pricing = { audiences: [{ currency: "eur", digits: 2, groups: [], lists: ["Main"] }], rules: {} }
const plan = (prices) => planPrices({ item: { name: "A", stock_uom: "Nos" }, prices }, { pricing, today: day(0) })

describe("prices", () => {
  it("charges on every coming day what ERPNext would, with at most one list in force", () => {
    const spans = fc.uniqueArray(
      fc.tuple(fc.option(fc.integer({ min: -9, max: 9 })), fc.option(fc.nat(9), { freq: 2 })),
      {
        selector: ([from]) => from,
        maxLength: 6,
      },
    )
    fc.assert(
      fc.property(spans, (all) => {
        const rows = all.map(([from, days], index) =>
          row(`r${index}`, index + 1, {
            valid_from: from === null ? null : day(from),
            valid_upto: days === null ? null : day((from ?? -4) + days),
          }),
        )
        const prices = plan(rows)
        for (let offset = 0; offset < 22; offset++) {
          const holds = (from, upto) => (from ?? "") <= day(offset) && day(offset) <= (upto ?? "9")
          const valid = rows.filter((one) => holds(one.valid_from, one.valid_upto))
          const latest = valid.sort((a, b) => ((a.valid_from ?? "") < (b.valid_from ?? "") ? 1 : -1))[0]
          const lists = prices.filter(({ window }) => window && holds(window.from, window.upto))
          expect(lists.length).toBeLessThan(2)
          expect((lists[0] ?? prices.find(({ window }) => !window))?.amount).toBe(latest?.price_list_rate)
        }
      }),
      SEEDED,
    )
  })

  it.each([
    { customer: "C" },
    { supplier: "S" },
    { batch_no: "B" },
    { uom: "Box" },
    { currency: "USD" },
    { packing_unit: 6 },
    { price_list_rate: -1 },
  ])("leaves out a row with %j", (more) => expect(plan([row("r", 5, more)])).toEqual([]))

  it("takes the older of two rows with one first day, as ERPNext was seen to, and the year 9999 for open", () => {
    const base = row("6n", 10, { valid_from: day(0), valid_upto: "9999-12-31" })
    const dates = { valid_from: day(0), valid_upto: day(2) }
    expect(plan([row("6p", 8, dates), base])).toEqual([{ row: "6n", amount: 10, window: null }])
    expect(plan([base, row("6m", 8, dates)])[1]).toEqual({
      row: "6m",
      amount: 8,
      window: { from: day(0), upto: day(2) },
    })
  })

  it("dates a window in the site's time zone, across a change of the clocks", () => {
    expect(toInstants({ from: "2026-03-28", upto: "2026-03-29" }, "Europe/Berlin")).toEqual({
      starts_at: "2026-03-27T23:00:00.000Z",
      ends_at: "2026-03-29T21:59:59.999Z",
    })
  })
})

it.each([
  [20, 20, 0, false],
  [5, 25, 0, false],
  [5, 21, 0, true],
  [5, 21, 5, false],
  [6, 21, 5, true],
])("removing %d of %d with %d confirmed waits: %s", (removals, catalogue, confirmed, waits) => {
  expect(needsConfirmation(removals, catalogue, confirmed)).toBe(waits)
})

it.each([
  ["<p>One</p><p>Two<br>Three</p>", "One\n\nTwo\nThree"],
  ['<ol><li data-list="bullet">A</li><li data-list="bullet">B</li></ol>', "• A\n• B"],
  ["<h2>Care</h2><table><tr><td>A</td><td>1</td></tr><tr><td>B</td><td>2</td></tr></table>", "Care\n\nA 1\nB 2"],
  ["<div><p><br></p></div>", ""],
  ["a < b &amp; c\nd&nbsp;e", "a < b & c\nd e"],
  ['<p><a href="https://example.com">Link</a><img src="x" alt="y"><style>p{}</style>&lt;b&gt;</p>', "Link<b>"],
])("makes text of %s", (html, text) => expect(htmlToText(html)).toBe(text))

it.each([
  [{ All: null, A: "All", B: "A" }, []],
  [{ A: "All", All: "All", B: "A" }, ["All"]],
  [{ All: "B", A: "All", B: "A", C: "B" }, ["All"]],
])("finds the top of each circle in the groups %j", (parents, tops) => {
  const groups = Object.entries(parents).map(([name, parent_item_group]) => ({
    name,
    parent_item_group,
    lft: name === "All" ? 1 : 2,
  }))
  expect(loopedGroups(groups)).toEqual(tops)
})

it.each([
  ["+49 (0) 30 / 123 456 – 78 90", "+490301234567890"],
  ["０３０１２３", "030123"],
  ["555 1234 x12", "555 1234 #12"],
  ["call me", ""],
])("makes the phone number %s fit as %j", (typed, sent) => expect(toPhone(typed)).toBe(sent))

it("finds a valid and unused handle for any title", () => {
  const taken = new Set<string>()
  fc.assert(
    fc.property(fc.string({ unit: "binary", maxLength: 4 }), (title) => {
      const before = taken.size
      expect([isValidHandle(takeHandle(handlesFor(title, "☕"), taken)), taken.size]).toEqual([true, before + 1])
    }),
    SEEDED,
  )
})

it("orders ranking keys opposite to their rankings", () => {
  fc.assert(
    fc.property(fc.integer(), fc.integer(), (a, b) => toRankingKey(a) < toRankingKey(b) === a > b),
    SEEDED,
  )
})

it.each([
  ["2026-12-20T05:00:00Z", "2026-12-20T05:05:00Z", "2026-12-20 05:58:00"],
  ["2026-10-25T00:58:00Z", "2026-10-25T01:03:00Z", "2026-10-25 01:56:00"],
  ["2999-01-01T00:00:00Z", "2026-12-20T05:05:00Z", "2026-12-20 06:03:00"],
])("polls from cursor %s at %s since %s in Berlin", (cursor, now, since) => {
  expect(modifiedSince(cursor, { timeZone: "Europe/Berlin", now: new Date(now) })).toBe(since)
})
