import { accountFor } from "../accounts"
import { itemRate, itemTaxRow } from "../item-rates"
import type { TaxSetup } from "../read-tax-setup"

const rows = (rates: Record<string, number>) => Object.entries(rates).map(([account, rate]) => ({ account, rate }))
const site = (
  accounts,
  sales: Record<string, number>[],
  items: Record<string, Record<string, number>> = {},
): TaxSetup => ({
  accounts: rows(accounts),
  salesTemplates: sales.map((rates, index) => ({ isDefault: index === 0, isIncluded: false, rows: rows(rates) })),
  itemTemplates: Object.entries(items).map(([name, rates]) => ({
    name,
    title: name,
    isEdited: false,
    disabled: false,
    rows: rows(rates),
  })),
})

const GERMANY = site({ "USt 19": 19, "USt 7": 7, "13b 19": 19, "13b 7": 7 }, [{ "USt 19": 0, "USt 7": 0 }], {
  full: { "USt 19": 19, "USt 7": 0, "13b 19": 19, "Vorsteuer 19": 19 },
  reduced: { "USt 19": 0, "USt 7": 7, "13b 7": 7, "Vorsteuer 7": 7 },
  none: { "USt 19": 0, "USt 7": 0 },
})
const INDIA = site({ CGST: 9, SGST: 9, IGST: 18 }, [{ CGST: 9, SGST: 9 }, { IGST: 18 }], {
  gst5: { CGST: 2.5, SGST: 2.5, IGST: 5 },
  gst12: { CGST: 6, SGST: 6, IGST: 12 },
})

it.each([
  ["Germany", GERMANY, 19, "USt 19", "USt 19"],
  ["Germany", GERMANY, 7, "USt 19", "USt 7"],
  ["Germany", GERMANY, 20, "USt 19", null],
  ["India, where it is split", INDIA, 18, "CGST", null],
  ["India, where an item's template splits it", INDIA, 5, "CGST", null],
  ["a site with one account", site({ VAT: 5 }, [{ VAT: 5 }]), 15, "VAT", "VAT"],
  ["a site with a general account", site({ "Sales Tax": 0, Levy: 1 }, []), 7.25, "Sales Tax", "Sales Tax"],
  ["a site with two accounts for it", site({ A: 10, B: 10, C: 20 }, [{ C: 20 }]), 10, "C", null],
])("finds the account in %s", (_, setup, rate, tax_account, account) => {
  expect(accountFor(rate, setup, { tax_account, tax_accounts: {} })).toBe(account)
  expect(accountFor(rate, setup, { tax_account, tax_accounts: { [rate]: "Chosen" } })).toBe("Chosen")
})

const table = (...given: object[]) => given.map((row) => itemTaxRow.parse({ parent: "X", ...row }))
const [full, reduced] = [{ item_tax_template: "full" }, { item_tax_template: "reduced" }]

it.each([
  ["its own template before its group's", [table(reduced), table(full)], 7],
  ["its group's parent's", [[], [], table(reduced)], 7],
  ["a template of nothing", [table({ item_tax_template: "none" })], 0],
  [
    "no template for one tax category, or another company's",
    [table({ ...reduced, tax_category: "EU" }, { item_tax_template: "x" })],
    null,
  ],
  [
    "the latest that has begun",
    [table(full, { ...reduced, valid_from: "2026-01-01" }, { ...full, valid_from: "2027-01-01" })],
    7,
  ],
  [
    "the one for its price",
    [table({ ...full, minimum_net_rate: 100, maximum_net_rate: 999 }, { ...reduced, maximum_net_rate: 99 })],
    7,
  ],
])("gives an item %s", (_, tables, rate) => expect(itemRate(tables, GERMANY, "2026-06-01", 50)).toBe(rate))

it("adds up the taxes of a sale at home, and does not guess without a default template", () => {
  const tables = [table({ item_tax_template: "gst12" })]
  expect(itemRate(tables, INDIA, "2026-06-01", 50)).toBe(12)
  expect(itemRate(tables, { ...INDIA, salesTemplates: [] }, "2026-06-01", 50)).toBe("unclear")
})
