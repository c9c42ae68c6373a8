import { refuse } from "../core/errors"
import type { Site } from "../core/site"
import { type Doc, rowsOf } from "../core/types"
import { upwards } from "./item-groups"

// One row of a selling document, priced as ERPNext was seen to. Rules that look at other rows are taken as plain.

type Sale = { doc: Doc; item: Doc; uom: unknown; factor: number; qty: number; day: string }

const toCents = (value: number, digits = 2): number => {
  const scaled = Number((value * 10 ** digits).toFixed(8))
  return (scaled % 1 === 0.5 ? 2 * Math.round(scaled / 2) : Math.round(scaled)) / 10 ** digits
}
const isOn = ({ valid_from, valid_upto }: Doc, day: string): boolean =>
  String(valid_from ?? day) <= day && day <= String(valid_upto ?? day)
const factorOf = (item: Doc, uom: unknown): number =>
  Number(rowsOf(item, "uoms").find((row) => row.uom === uom)?.conversion_factor ?? 1)

function listRate(site: Site, { doc, item, uom, factor, day }: Sale): number {
  const rows = site
    .find("Item Price", { item_code: item.name, price_list: doc.selling_price_list })
    .filter((row) => !row.customer && isOn(row, day))
    .sort((a, b) => String(b.valid_from).localeCompare(String(a.valid_from)))
  const own = rows.find((row) => row.uom === uom)
  return Number(
    own?.price_list_rate ?? Number(rows.find((row) => row.uom === item.stock_uom)?.price_list_rate ?? 0) * factor,
  )
}

function groupsOf(site: Site, doc: Doc): unknown[] {
  const customer = doc.customer ?? (doc.quotation_to === "Customer" && doc.party_name)
  const groups: unknown[] = []
  for (let name = customer && site.get("Customer", customer).customer_group; name;) {
    groups.push(name)
    name = site.get("Customer Group", name).parent_customer_group
  }
  return groups
}

/** Each rule once for each of its rows that names the item, with that row's `uom` and `item_code`. */
function findRules(site: Site, { doc, item, uom, day }: Sale): Doc[] {
  const groups = groupsOf(site, doc)
  const isFor = (value: unknown, ...own: unknown[]): boolean => !value || own.includes(value)
  const rules = site
    .find("Pricing Rule", { selling: 1, disable: 0 })
    .filter((rule) => isOn(rule, day) && isFor(rule.company, doc.company) && isFor(rule.customer_group, ...groups))
    .filter(
      (rule) =>
        isFor(rule.customer, doc.customer, doc.party_name) && isFor(rule.for_price_list, doc.selling_price_list),
    )
    .sort((a, b) => Number(b.priority) - Number(a.priority) || b.name.localeCompare(a.name))
  const itemGroups: unknown[] = rules.length ? upwards(site, item.item_group).map(({ name }) => name) : []
  const names: Record<string, (row: Doc) => boolean> = {
    items: (row) => (row.item_code === item.name && isFor(row.uom, uom)) || row.item_code === item.variant_of,
    item_groups: (row) => itemGroups.includes(row.item_group) && isFor(row.uom, uom),
    brands: (row) => row.brand === item.brand,
  }
  const found: Doc[] = []
  for (const [table, isNamed] of Object.entries(names)) {
    for (const rule of rules)
      for (const row of rowsOf(rule, table).filter(isNamed))
        found.push({ ...rule, uom: row.uom, item_code: row.item_code })
    if (!found[0]?.has_priority && found.some((rule) => !rule.apply_multiple_pricing_rules)) break
  }
  return found
}

function applyingRules(site: Site, sale: Sale, rate: number): Doc[] {
  const found = findRules(site, sale)
  let rules = found.filter((rule) => {
    const per = rule.item_code ? factorOf(site.get("Item", rule.item_code), rule.uom) : 1
    const [qty, amount] = [(sale.qty * sale.factor) / per, sale.qty * rate]
    const [minQty, maxQty, minAmount, maxAmount] = [rule.min_qty, rule.max_qty, rule.min_amt, rule.max_amt].map(Number)
    return qty >= minQty && qty <= (maxQty || qty) && amount >= minAmount && amount <= (maxAmount || amount)
  })
  if (found.every((rule) => rule.apply_multiple_pricing_rules))
    return rules.sort((a, b) => Number(a.priority || 1) - Number(b.priority || 1))
  const narrow = (test: (rule: Doc) => boolean): void => void (rules = rules.some(test) ? rules.filter(test) : rules)
  narrow((rule) => rule.currency === sale.doc.currency)
  const top = Math.max(...rules.map((rule) => Number(rule.priority)))
  narrow((rule) => Number(rule.priority) === top)
  if (rules.every((rule) => rule.rate_or_discount === "Discount Percentage"))
    narrow((rule) => Boolean(rule.for_price_list))
  if (rules.length > 1)
    refuse(
      "Multiple Price Rules exists with same criteria, please resolve conflict by assigning priority.",
      "MultiplePricingRuleConflict",
    )
  return rules
}

/** Fills in the row's list rate and rules, and gives its rate. Null leaves the rate that was sent. */
export function priceByRules(site: Site, doc: Doc, row: Doc): number | null {
  const item = site.get("Item", row.item_code)
  const uom = row.uom ?? item.sales_uom ?? item.stock_uom
  const day = String(doc.transaction_date ?? site.today())
  const sale = { doc, item, uom, factor: factorOf(item, uom), qty: Number(row.qty), day }
  const listed = Number(row.price_list_rate ?? listRate(site, sale))
  const rules = (doc.ignore_pricing_rule ? [] : applyingRules(site, sale, listed)).filter(
    (rule) => !rule.coupon_code_based && rule.price_or_product_discount === "Price",
  )
  let [base, percent, amount] = [listed, 0, 0]
  for (const rule of rules) {
    const onRate = rule.apply_discount_on_rate && percent
    if (rule.rate_or_discount === "Rate") {
      if (rule.rate && rule.currency === doc.currency) base = Number(rule.rate) * (rule.uom === uom ? 1 : sale.factor)
      percent = 0
    } else if (rule.rate_or_discount === "Discount Amount")
      amount += Number(rule.discount_amount) * (onRate ? 1 - amount / 100 : 1)
    else if (onRate || !listed) percent += ((onRate ? 100 - percent : 100) * Number(rule.discount_percentage)) / 100
    else percent = ((amount += (listed * Number(rule.discount_percentage)) / 100) / listed) * 100
  }
  row.pricing_rules = rules.length ? JSON.stringify(rules.map(({ name }) => name)) : null
  // A list rate that was sent stays, unless the last rule gives a rate.
  if (row.price_list_rate !== null && rules.at(-1)?.rate_or_discount !== "Rate") base = listed
  row.price_list_rate = base = toCents(base)
  if (!base || (row.rate && !rules.length)) return null
  return toCents(percent ? base * (1 - toCents(percent, 3) / 100) : base - toCents(amount))
}
