import { refuse } from "../core/errors"
import { blank, type Doctype, type Plugin, rowsOf } from "../core/types"
import { calculateTotals, rounding } from "../sales/totals"
import { priceByRules } from "./rule-prices"
import { COMPANY } from "./stock"

const ROOT = "All Customer Groups"
const TABLES = { items: "Pricing Rule Item Code", item_groups: "Pricing Rule Item Group", brands: "Pricing Rule Brand" }
const TABLE_OF = { "Item Code": "items", "Item Group": "item_groups", Brand: "brands" } as Record<string, string>
const NUMBERS = [
  ...["disable", "selling", "buying", "rate", "discount_percentage", "discount_amount", "margin_rate_or_amount"],
  ...["min_qty", "max_qty", "min_amt", "max_amt", "has_priority", "apply_multiple_pricing_rules", "free_qty"],
  ...["apply_discount_on_rate", "mixed_conditions", "is_cumulative", "coupon_code_based", "validate_applied_rule"],
]

const pricingRule: Doctype = {
  name: "Pricing Rule",
  autoname: (_, site) => site.nextName("PRLE-", 4),
  fields: {
    ...blank("title", "valid_from", "valid_upto", "priority", "for_price_list", "condition", "applicable_for"),
    ...blank("customer", "customer_group", "territory", "sales_partner", "campaign", "supplier", "supplier_group"),
    ...blank("warehouse", "apply_rule_on_other", "other_item_code", "other_item_group", "other_brand"),
    ...Object.fromEntries(NUMBERS.map((field) => [field, 0])),
    ...{ apply_on: "Item Code", price_or_product_discount: "Price", rate_or_discount: "Discount Percentage" },
    ...{ company: COMPANY, currency: "EUR" },
  },
  links: { customer: "Customer", customer_group: "Customer Group", for_price_list: "Price List" },
  tables: TABLES,
  required: ["title"],
  validate(doc, site, before) {
    if (!before) doc.valid_from ??= site.today()
    if (doc.priority) doc.has_priority = 1
    const table = TABLE_OF[String(doc.apply_on)]
    if (table && !rowsOf(doc, table).length) refuse(`${doc.apply_on} is not added in the table`, "MandatoryError")
    for (const party of ["Customer", "Customer Group", "Territory"])
      if (doc.applicable_for !== party) doc[party.toLowerCase().replace(" ", "_")] = null
    const currency = doc.for_price_list && site.get("Price List", doc.for_price_list).currency
    if (currency && doc.currency !== currency) refuse(`Currency should be same as Price List Currency: ${currency}`)
  },
}

const child = (name: string, field: string, doctype: string): Doctype => ({
  ...{ name, isChild: true },
  ...{ fields: blank(field, "uom"), links: { [field]: doctype } },
})

export const pricingRules: Plugin = {
  doctypes: [
    pricingRule,
    child(TABLES.items, "item_code", "Item"),
    child(TABLES.item_groups, "item_group", "Item Group"),
    child(TABLES.brands, "brand", "Brand"),
  ],
  install(site) {
    const group = site.meta("Customer Group")
    Object.assign(group.fields, { parent_customer_group: ROOT, default_price_list: null })
    for (const { name } of site.find("Customer Group"))
      site.set("Customer Group", name, { parent_customer_group: name === ROOT ? "" : ROOT }, { bump: false })
    const system = { rounding_method: "Banker's Rounding", float_precision: "3" }
    Object.assign(site.meta("System Settings").fields, system)
    site.set("System Settings", "System Settings", system, { bump: false })
    Object.assign(site.meta("Customer").fields, { default_price_list: null, disabled: 0 })

    for (const meta of [site.meta("Quotation"), site.meta("Sales Order")]) {
      site.meta(`${meta.name} Item`).fields.pricing_rules = null
      const { validate } = meta
      meta.validate = (doc, _, before) => {
        const rows = rowsOf(doc, "items").filter((row) => !doc.ignore_pricing_rule || row.price_list_rate === null)
        const rates = rows.map((row) => priceByRules(site, doc, row))
        // Only a rate that was sent can become an Item Price.
        validate?.(doc, site, before)
        if (rates.every((rate) => rate === null)) return
        rows.forEach((row, index) => (row.rate = rates[index] ?? row.rate))
        calculateTotals(doc, rounding(site))
      }
    }
  },
}
