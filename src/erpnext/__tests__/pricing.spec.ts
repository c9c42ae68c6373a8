import { listItem } from "../../../integration-tests/simulators/erpnext/listing"
import { type ErpnextSimulator, startErpnextSimulator } from "../../../integration-tests/simulators/erpnext/server"
import { settingsSchema } from "../../modules/erpnext/settings"
import { planPrices } from "../catalogue/plan/prices"
import { shift } from "../catalogue/pricing/days"
import { priceNotes } from "../catalogue/pricing/note-prices"
import { readPricing } from "../catalogue/pricing/read-pricing"
import { round } from "../catalogue/pricing/rounding"
import { windowKey, windowOf } from "../catalogue/pricing/windows"
import { itemPriceRow, itemRow } from "../catalogue/read/documents"
import { ErpnextClient } from "../client/client"
import { surprisingRules, unfollowedRules } from "../setup/checks/pricing-rules"

const TODAY = "2026-06-15"
const ALL = { apply_on: "Item Group", item_groups: [{ item_group: "All Item Groups" }] }

let erp: ErpnextSimulator, client: ErpnextClient
jest.setTimeout(60_000)
beforeAll(async () => {
  erp = await startErpnextSimulator()
  const { ERPNEXT_URL: url, ERPNEXT_API_KEY: apiKey, ERPNEXT_API_SECRET: apiSecret } = erp.env
  client = new ErpnextClient({ url, apiKey, apiSecret })
})
afterAll(() => erp.close())
beforeEach(() => {
  erp.site.reset()
  erp.site.clockOffsetMs = Date.parse(`${TODAY}T10:00:00Z`) - Date.now()
  listItem(erp.site, "CUP", { price: 100 })
})

const addRule = (title: string, more: object) => erp.site.insert("Pricing Rule", { title, selling: 1, ...ALL, ...more })
const siteWith = (settings = {}) => ({
  ...{ client, today: TODAY },
  settings: settingsSchema.parse({ company: "Example Trading", ...settings }),
})

async function plan({ settings = {}, today = TODAY, code = "CUP", currency = "EUR" } = {}) {
  const rules = { today, pricing: await readPricing(client, siteWith(settings).settings, currency, today) }
  const prices = erp.site.find("Item Price", { item_code: code }).map((row) => itemPriceRow.parse(row))
  const priced = { item: itemRow.parse(erp.site.get("Item", code)), prices }
  const planned = planPrices(priced, rules)
  return { planned, amounts: planned.map(({ amount }) => amount), notes: priceNotes(priced, rules) }
}

// The answers are those of Frappe's own `rounded`.
it.each([
  ["Banker's Rounding", [3.34, 3.32, 1, 2, 4]],
  ["Banker's Rounding (legacy)", [3.34, 3.33, 1.01, 2, 4]],
  ["Commercial Rounding", [3.34, 3.33, 1.01, 3, 4]],
])("rounds a half as %s does", (method, expected) => {
  const cents = [3.335, 3.325, 1.005].map((value) => round(value, 2, method))
  expect([...cents, ...[2.5, 3.5].map((value) => round(value, 0, method))]).toEqual(expected)
})

it.each([
  ["JPY", "", 999, 899],
  ["KWD", "3", 10.124, 9.112],
  ["KWD", "", 10.124, 9.11],
])("takes 10%% off in %s, on a site with the precision %j", async (currency, currency_precision, rate, expected) => {
  erp.site.update("System Settings", "System Settings", { currency_precision })
  erp.site.update("Price List", "Standard Selling", { currency })
  listItem(erp.site, "VASE", { price: rate })
  addRule("Ten", { discount_percentage: 10 })
  expect((await plan({ code: "VASE", currency })).amounts).toEqual([rate, expected])
})

it("puts a rule for all into one list, whenever an item's price began, and leaves it there once it starts", async () => {
  const window = { from: shift(TODAY, 2), upto: shift(TODAY, 9), sale: true }
  addRule("Summer", { discount_percentage: 10, valid_from: window.from, valid_upto: window.upto })
  listItem(erp.site, "NEW")
  erp.site.insert("Item Price", { item_code: "NEW", price_list: "Standard Selling", price_list_rate: 5 })
  for (const when of [{}, { code: "NEW" }, { today: shift(TODAY, 4) }])
    expect((await plan(when)).planned.map((price) => price.window)).toEqual([null, window])
})

it.each([
  [[{ discount_percentage: 10 }, { discount_percentage: 20 }], "rank alike"],
  [
    [
      { rate_or_discount: "Rate", rate: 80, priority: "1" },
      { discount_percentage: 10, priority: "2" },
    ].map((rule) => ({ ...rule, apply_multiple_pricing_rules: 1 })),
    "one rule with the final rate",
  ],
  [[{ rate_or_discount: "Discount Amount", discount_amount: 101 }], "below zero"],
  [
    [{ discount_percentage: 10 }, { margin_rate_or_amount: 5, priority: "2" }],
    "“R1” is not followed, and comes before “R0”",
  ],
  [[{ discount_percentage: 10, item_groups: [{ item_group: "Products" }, ...ALL.item_groups] }], "names it twice"],
])("sells at the list's price, and says why, with the rules %j", async (rules, reason) => {
  rules.forEach((rule, index) => addRule(`R${index}`, rule))
  expect(await plan()).toMatchObject({ amounts: [100], notes: [expect.stringContaining(reason)] })
})

it("gives the discount that outranks a rule which is not followed, or that stands beside one for somebody else", async () => {
  const { name: customer } = erp.site.insert("Customer", { customer_name: "Test Buyer" })
  addRule("Ten", { discount_percentage: 10, priority: "2" })
  addRule("Coupon", { discount_percentage: 50, coupon_code_based: 1, priority: "1" })
  addRule("Theirs", { discount_percentage: 60, applicable_for: "Customer", customer, priority: "3" })
  addRule("Abroad", { discount_percentage: 70, company: "Another", priority: "4" })
  expect(await plan()).toMatchObject({ amounts: [100, 90], notes: [] })
  expect((await unfollowedRules(siteWith())).map(({ title, detail }) => [title, detail])).toEqual([
    ["Coupon", "It needs a coupon code."],
    ["Theirs", expect.stringContaining("the one Customer Test Buyer")],
  ])
})

it("follows no company's rule while the site has several and none is chosen", async () => {
  addRule("Ten", { discount_percentage: 10 })
  const settings = { company: null }
  expect((await plan({ settings })).amounts).toEqual([100, 90])
  erp.site.put("Company", "Another", { name: "Another" })
  expect((await plan({ settings })).amounts).toEqual([100])
  expect(await unfollowedRules(siteWith(settings))).toMatchObject([
    { detail: expect.stringContaining("Choose the company") },
  ])
})

it("warns of an amount off in every currency, and of a rule for the group that new buyers join", async () => {
  erp.site.insert("Price List", { price_list_name: "Yen", currency: "JPY", selling: 1 })
  addRule("Five off", { rate_or_discount: "Discount Amount", discount_amount: 5 })
  addRule("Private", { discount_percentage: 5, applicable_for: "Customer Group", customer_group: "Individual" })
  expect(await surprisingRules(siteWith())).toEqual([])
  const found = await surprisingRules(siteWith({ currency_price_lists: ["Yen"], customer_group: "Individual" }))
  expect(found.map(({ title }) => title)).toEqual(["Five off", "Private"])
})

it("reads a list's terms back from its key, and keeps the keys of earlier versions", () => {
  const window = { from: null, upto: TODAY, currency: "usd", sale: true, group: "Bars / Cafés" }
  expect([windowOf(windowKey(window)), windowKey({ from: null, upto: TODAY })]).toEqual([window, `/${TODAY}`])
})
