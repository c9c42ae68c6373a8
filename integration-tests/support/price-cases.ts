import type { openDesk } from "../simulators/erpnext/sales/desk"

// Seeded items, prices and Pricing Rules, and questions about them. A change here needs a new recording:
// see "Checking against ERPNext" in docs/erpnext-prices.md.

type Desk = Pick<ReturnType<typeof openDesk>, "get" | "insert" | "ensure" | "remove">
export type PriceCase = { item: string; group: string; currency: string; day: number; qty: number }

export const DAYS = [0, 3, 7]
export const BOX = 12
const FAMILIES = 8
const CASES = 480
const GROUPS = ["Individual", "Trade", "Gold", "Club"]

/** The main list, then each other one's currency. Gold is below Trade, and Club has only rules. */
const LISTS = { "Standard Selling": "EUR", Dollars: "USD", "Trade List": "EUR", "Gold List": "EUR" }
const TRIED = { Trade: ["Trade List"], Gold: ["Gold List", "Trade List"] }

export const PRICE_SETTINGS = {
  currency_price_lists: ["Dollars"],
  group_price_lists: [
    { customer_group: "Trade", price_list: "Trade List" },
    { customer_group: "Gold", price_list: "Gold List" },
  ],
}

function dice(seed: number) {
  const next = () => (seed = (seed * 48271) % 2147483647) / 2147483647
  return {
    chance: (odds: number) => next() < odds,
    pick: <Value>(values: Value[]) => values[Math.floor(next() * values.length)],
    price: () => 20 + Math.floor(next() * 2000) * 0.05,
  }
}

function generateFamily(n: number, { chance, pick, price }: ReturnType<typeof dice>, today: (days: number) => string) {
  const [top, left, right, brand, template] = ["Top", "Left", "Right", "Brand", "TEMPLATE"].map(
    (word) => `${word} P${n}`,
  )
  const attribute = "Price size"
  const variant = (attribute_value: string) => ({ variant_of: template, attributes: [{ attribute, attribute_value }] })
  const boxed = { sales_uom: "Box", uoms: [{ uom: "Box", conversion_factor: BOX }] }
  const items = [
    { item_code: `PLAIN P${n}`, item_group: right, brand: chance(0.5) ? brand : null },
    { item_code: `BOXED P${n}`, item_group: pick([left, right]), brand, ...boxed },
    ...["S", "L"].map((size) => ({ item_code: `${size} P${n}`, item_group: left, brand, ...variant(size) })),
  ]
  const dates = () => {
    const from = pick([-5, -5, -5, 0, 2, 4])
    return { valid_from: today(from), valid_upto: chance(0.4) ? today(from + pick([3, 4, 8, 9])) : null }
  }
  const prices = items.flatMap(({ item_code }) =>
    Object.keys(LISTS).flatMap((price_list, index) => {
      const row = (more: object) => ({ item_code, price_list, price_list_rate: Number(price().toFixed(2)), ...more })
      const inBoxes = item_code.startsWith("BOXED") && chance(0.4)
      return [
        ...(chance([0.95, 0.8, 0.7, 0.4][index]) ? [row({ valid_from: today(-30), uom: "Nos" })] : []),
        ...(inBoxes || chance(0.25) ? [row({ ...dates(), uom: inBoxes ? "Box" : "Nos" })] : []),
      ]
    }),
  )
  const stacking = n % 4 === 3 ? 0.9 : 0.1
  const rules = Array.from({ length: 7 }, (_, index) => {
    const item_code = pick([...items.map((item) => item.item_code), template])
    const uom = item_code.startsWith("BOXED") ? pick(["Box", "Box", "Nos", null]) : null
    const target = pick([
      { apply_on: "Item Code", items: [{ item_code, uom }] },
      {
        apply_on: "Item Group",
        item_groups: [{ item_group: pick([top, left, right]), uom: pick([null, null, "Box"]) }],
      },
      { apply_on: "Brand", brands: [{ brand }] },
    ])
    const effect = pick([
      { rate_or_discount: "Discount Percentage", discount_percentage: pick([5, 10, 15, 30]) },
      { rate_or_discount: "Discount Percentage", discount_percentage: pick([2.5, 12.5, 33.3333]) },
      { rate_or_discount: "Discount Amount", discount_amount: pick([1, 2.5, 3.335]) },
      { rate_or_discount: "Rate", rate: Number(price().toFixed(2)) },
    ])
    const for_price_list = chance(0.25) ? pick(Object.keys(LISTS)) : null
    const priority = chance(0.65) ? String(pick([2, 3, 4, 9, 10, 11, 20])) : ""
    const customer_group = chance(0.3) && pick([...GROUPS.slice(1), "All Customer Groups"])
    const range = pick([{}, {}, {}, { min_qty: 5 }, { max_qty: 9 }, { min_qty: 2.5, max_qty: 24 }, { min_amt: 300 }])
    const oddity = chance(0.15) && pick([{ coupon_code_based: 1 }, { disable: 1 }, { selling: 0, buying: 1 }])
    return {
      ...{ title: `Rule ${index} P${n}`, selling: 1, price_or_product_discount: "Price", priority, for_price_list },
      ...{ ...target, ...effect, ...range, ...dates() },
      ...(customer_group ? { applicable_for: "Customer Group", customer_group } : oddity),
      currency: LISTS[for_price_list] ?? pick(["EUR", "EUR", "EUR", "USD"]),
      apply_multiple_pricing_rules: Number(chance(stacking)),
      apply_discount_on_rate: Number(Boolean(priority) && chance(0.3)),
    }
  })
  const documents: [string, object][] = [
    ["Item Group", { item_group_name: top, parent_item_group: "All Item Groups", is_group: 1 }],
    ["Item Group", { item_group_name: left, parent_item_group: top }],
    ["Item Group", { item_group_name: right, parent_item_group: top }],
    ["Brand", { brand }],
    [
      "Item",
      { item_code: template, item_group: left, brand, is_stock_item: 0, has_variants: 1, attributes: [{ attribute }] },
    ],
    ...items.map((item): [string, object] => ["Item", { ...item, is_stock_item: 0 }]),
    ...prices.map((row): [string, object] => ["Item Price", row]),
    ...rules.map((rule): [string, object] => ["Pricing Rule", rule]),
  ]
  const codes = items.map(({ item_code }) => item_code)
  return { documents, codes, listed: [codes[0], codes[1], template] }
}

/** Puts it all into the site. `listed` are the items that need a Website Item. */
export async function addPriceCases(desk: Desk, today: (days: number) => string) {
  const random = dice(15)
  const families = Array.from({ length: FAMILIES }, (_, n) => generateFamily(n, random, today))
  const item_attribute_values = ["S", "L"].map((size) => ({ attribute_value: size, abbr: size }))
  await desk.insert("Item Attribute", { attribute_name: "Price size", item_attribute_values })
  for (const [price_list_name, currency] of Object.entries(LISTS).slice(1))
    await desk.insert("Price List", { price_list_name, currency, selling: 1 })
  for (const name of GROUPS) {
    const parent_customer_group = name === "Gold" ? "Trade" : "All Customer Groups"
    const group = { customer_group_name: name, parent_customer_group, is_group: Number(name === "Trade") }
    await desk.ensure("Customer Group", name, group)
    await desk.insert("Customer", { customer_name: `${name} Buyer`, customer_group: name })
  }
  for (const [doctype, doc] of families.flatMap(({ documents }) => documents)) await desk.insert(doctype, doc)

  const codes = families.flatMap((family) => family.codes)
  const cases = Array.from({ length: CASES }, (): PriceCase => ({
    ...{ item: random.pick(codes), group: random.pick(GROUPS), currency: random.pick(["EUR", "EUR", "USD"]) },
    ...{ day: random.pick(DAYS), qty: random.pick([1, 1, 2, 3, 4, 5, 9, 10, 24, 25]) },
  }))
  return { cases, listed: families.flatMap((family) => family.listed) }
}

export const labelOf = ({ qty, item, group, currency, day }: PriceCase) =>
  `${qty} ${item}, ${group}, ${currency}, +${day}`

/**
 * The rate on a Quotation from the first of the buyer's lists that has one. Where ERPNext refuses to choose among
 * rules, or adds a discount to a rule's rate, it is the rate without them.
 */
export async function quotedRate(desk: Desk, today: (days: number) => string, one: PriceCase): Promise<number | null> {
  const lists = one.currency === "USD" ? ["Dollars"] : [...(TRIED[one.group] ?? []), "Standard Selling"]
  const exchange = one.currency === "USD" ? 0.5 : 1
  for (const selling_price_list of lists) {
    async function quote(ignore_pricing_rule: number, price_list_rate?: number) {
      const { name, items } = await desk.insert("Quotation", {
        ...{ quotation_to: "Customer", party_name: `${one.group} Buyer`, transaction_date: today(one.day) },
        ...{ selling_price_list, currency: one.currency, conversion_rate: exchange, plc_conversion_rate: exchange },
        ...{ ignore_pricing_rule, items: [{ item_code: one.item, qty: one.qty, price_list_rate }] },
      })
      await desk.remove("Quotation", name)
      return items[0]
    }
    // The desk fills in the list's rate first. Without it, ERPNext takes the row's amount for 0 when it picks rules.
    const plain = await quote(1)
    const ruled = await quote(0, plain.price_list_rate).catch((error) =>
      error.message.includes("Multiple Price Rules") ? plain : Promise.reject(error),
    )
    const names = JSON.parse(ruled.pricing_rules || "[]")
    const rules = names.length > 1 ? await Promise.all(names.map((name) => desk.get("Pricing Rule", name))) : []
    const hasRate = rules.some((rule) => rule.rate_or_discount === "Rate" && rule.currency === one.currency)
    const row = hasRate && rules.at(-1).rate_or_discount !== "Rate" ? plain : ruled
    if (row.price_list_rate) return Number(row.rate.toFixed(6))
  }
  return null
}
