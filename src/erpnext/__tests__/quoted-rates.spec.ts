import { type ErpnextSimulator, startErpnextSimulator } from "../../../integration-tests/simulators/erpnext/server"
import {
  addPriceCases,
  BOX,
  labelOf,
  PRICE_SETTINGS,
  type PriceCase,
  quotedRate,
} from "../../../integration-tests/support/price-cases"
import { settingsSchema } from "../../modules/erpnext/settings"
import { planPrices } from "../catalogue/plan/prices"
import { readPricing } from "../catalogue/pricing/read-pricing"
import { itemPriceRow, itemRow } from "../catalogue/read/documents"
import { ErpnextClient } from "../client/client"
import recorded from "./recordings/quoted-rates.json"

// The recording has the rates that ERPNext 15.71 put on a Quotation for each case.

jest.setTimeout(60_000)

let erp: ErpnextSimulator, cases: PriceCase[]
const today = (days: number) => erp.site.today(days)
const desk = {
  get: async (doctype, name) => erp.site.get(doctype, name),
  insert: async (doctype, doc) => erp.site.insert(doctype, doc),
  ensure: async (doctype, name, doc) => erp.site.table(doctype).get(name) ?? erp.site.insert(doctype, doc),
  remove: async (doctype, name) => erp.site.put(doctype, name, undefined),
}

beforeAll(async () => {
  erp = await startErpnextSimulator()
  // Noon, so that the day does not turn meanwhile.
  erp.site.clockOffsetMs = Date.parse("2026-12-20T11:00:00Z") - Date.now()
  cases = (await addPriceCases(desk, today)).cases
})
afterAll(() => erp.close())

it("plans the rates that ERPNext quoted, with at most one usual price and one sale in force", async () => {
  const { ERPNEXT_URL: url, ERPNEXT_API_KEY: apiKey, ERPNEXT_API_SECRET: apiSecret } = erp.env
  const client = new ErpnextClient({ url, apiKey, apiSecret })
  const pricing = await readPricing(client, settingsSchema.parse(PRICE_SETTINGS), "EUR", today(0))

  const planned = cases.map((one) => {
    const item = itemRow.parse(erp.site.get("Item", one.item))
    const rows = erp.site.find("Item Price", { item_code: one.item }).map((row) => itemPriceRow.parse(row))
    const unit = item.sales_uom ? { uom: item.sales_uom, size: BOX } : null
    const day = today(one.day)
    const inForce = planPrices({ item, prices: rows, unit }, { pricing, today: today(0) }).filter(
      ({ window, min_quantity = 1, max_quantity = Infinity }) =>
        (window?.currency ?? "eur") === one.currency.toLowerCase() &&
        (window?.from ?? day) <= day &&
        day <= (window?.upto ?? day) &&
        min_quantity <= one.qty &&
        one.qty <= max_quantity,
    )
    // Medusa's order: the customer group's lists, everyone's lists, the base price.
    const group = new Map(pricing.pricedGroups).get(one.group)
    const ranks = [group ?? "none", undefined].map((name) =>
      inForce.filter(({ window }) => window && window.group === name),
    )
    for (const lists of ranks) expect(new Set(lists.map(({ window }) => window.sale)).size).toBe(lists.length)
    const prices = [...ranks, inForce.filter(({ window }) => !window)].find((some) => some.length)
    return [labelOf(one), prices ? Math.min(...prices.map(({ amount }) => amount)) : null]
  })
  expect(Object.fromEntries(planned)).toEqual(recorded)
})

it("is simulated as ERPNext quoted it", async () => {
  const simulated = {}
  for (const one of cases) simulated[labelOf(one)] = await quotedRate(desk, today, one)
  expect(simulated).toEqual(recorded)
})
