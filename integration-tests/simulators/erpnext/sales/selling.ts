import { refuse } from "../core/errors"
import type { Site } from "../core/site"
import { blank, type Doc, type Doctype, rowsOf, type Values } from "../core/types"
import { stockOf } from "../doctypes/batches"
import { upwards } from "../doctypes/item-groups"
import { COMPANY, STORES } from "../doctypes/stock"
import { isLinkedTo } from "./parties"
import { calculateTotals, rounding } from "./totals"

const zero = (...fields: string[]): Values => Object.fromEntries(fields.map((field) => [field, 0]))

function priceRow(site: Site, doc: Doc, row: Doc): void {
  const item = site.get("Item", row.item_code)
  if (item.has_variants) refuse(`Item ${item.name} is a template, please select one of its variants`)
  if (item.disabled) refuse(`Item ${item.name} is disabled`)
  if (String(item.end_of_life) <= site.today())
    refuse(`Item ${item.name} has reached its end of life on ${item.end_of_life}`)
  const [listed] = site.find("Item Price", { item_code: item.name, price_list: doc.selling_price_list })
  if (!listed && row.rate && doc.currency === "EUR") {
    site.insert("Item Price", { item_code: item.name, price_list: doc.selling_price_list, price_list_rate: row.rate })
  }
  row.price_list_rate ??= listed?.price_list_rate ?? 0
  row.item_name ??= item.item_name
  row.uom ??= item.stock_uom
  if (stockOf(site, row, 1).length) row.warehouse ||= STORES
  if (row.warehouse && site.get("Warehouse", row.warehouse).company !== doc.company)
    refuse(`Warehouse ${row.warehouse} does not belong to company ${doc.company}`, "InvalidWarehouseCompany")

  const tables = [item, ...upwards(site, item.item_group)].flatMap((owner) => rowsOf(owner, "taxes"))
  const own = tables.find((tax) => (tax.tax_category ?? "") === (doc.tax_category ?? ""))
  row.item_tax_template = own?.item_tax_template ?? row.item_tax_template
  const rates = row.item_tax_template ? rowsOf(site.get("Item Tax Template", row.item_tax_template), "taxes") : []
  row.item_tax_rate = JSON.stringify(
    Object.fromEntries(rates.map((rate) => [rate.tax_type, rate.tax_rate || (site.isVersion16 ? "N/A" : 0)])),
  )
}

function checkSellingPrice(site: Site, doc: Doc): void {
  if (doc.is_return || !site.get("Selling Settings", "Selling Settings").validate_selling_price) return
  for (const [index, row] of rowsOf(doc, "items").entries()) {
    const { valuation_rate } = site.get("Item", row.item_code)
    if ((Number(row.net_amount) / Number(row.qty)) * Number(doc.conversion_rate) >= Number(valuation_rate)) continue
    refuse(
      `Row #${index + 1}: Selling rate for item <strong>${row.item_name}</strong> is lower than its valuation rate.` +
        "<br><br>Alternatively, you can disable selling price validation in Selling Settings to bypass this validation.",
    )
  }
}

function validateSelling(doc: Doc, site: Site): void {
  const [exchange] = site.find("Currency Exchange", { from_currency: doc.currency, to_currency: "EUR" })
  doc.conversion_rate ||= doc.currency === "EUR" ? 1 : exchange?.exchange_rate
  if (!doc.conversion_rate) {
    refuse(`Exchange Rate is mandatory. Maybe Currency Exchange record is not created for ${doc.currency} to EUR.`)
  }
  for (const address of doc.customer ? [doc.customer_address, doc.shipping_address_name] : []) {
    if (address && !isLinkedTo(site.get("Address", address), "Customer", doc.customer)) {
      refuse(`Billing Address does not belong to the ${doc.customer}`)
    }
  }
  const customer = doc.customer ? site.get("Customer", doc.customer) : null
  if (customer)
    Object.assign(doc, {
      tax_id: customer.tax_id,
      payment_terms_template: doc.payment_terms_template ?? customer.payment_terms,
    })
  for (const row of rowsOf(doc, "items")) priceRow(site, doc, row)
  calculateTotals(doc, rounding(site))
  if (doc.doctype !== "Quotation") checkSellingPrice(site, doc)
}

/** What a Quotation, Sales Order, Delivery Note and Sales Invoice share. */
export function selling(name: string, series: string, own: Partial<Doctype>, rowFields: Values): Doctype[] {
  const head: Doctype = {
    ...own,
    name,
    submittable: true,
    fields: {
      ...blank("customer_name", "contact_person", "customer_address", "shipping_address_name", "tax_category"),
      ...blank("tax_id", "payment_terms_template"),
      ...zero(
        "conversion_rate",
        "ignore_pricing_rule",
        "disable_rounded_total",
        "discount_amount",
        "total",
        "net_total",
        "total_taxes_and_charges",
      ),
      ...zero("grand_total", "rounded_total", "base_grand_total", "base_rounded_total"),
      ...{ company: COMPANY, currency: "EUR", selling_price_list: "Standard Selling", status: "Draft" },
      ...{ apply_discount_on: "Grand Total", amended_from: null, terms: null },
      ...own.fields,
    },
    links: { selling_price_list: "Price List", tax_category: "Tax Category", contact_person: "Contact", ...own.links },
    tables: { items: `${name} Item`, taxes: "Sales Taxes and Charges", ...own.tables },
    required: ["items", ...(own.required ?? [])],
    noCopy: ["status", "amended_from", ...(own.noCopy ?? [])],
    autoname: (doc, site) =>
      doc.amended_from ? `${doc.amended_from}-1` : site.nextName(`${series}-${site.now().year}-`),
    validate(doc, site, before) {
      validateSelling(doc, site)
      own.validate?.(doc, site, before)
    },
  }
  const fields = {
    ...blank(
      "item_code",
      "item_name",
      "description",
      "uom",
      "warehouse",
      "price_list_rate",
      "item_tax_template",
      "item_tax_rate",
    ),
    ...blank("cost_center", "income_account"),
    ...zero("qty", "stock_qty", "rate", "discount_percentage", "amount", "net_amount"),
    ...{ conversion_factor: 1, ...rowFields },
  }
  return [head, { name: `${name} Item`, isChild: true, fields, links: { item_code: "Item", warehouse: "Warehouse" } }]
}

/** ERPNext's mappers: an unsaved document with the fields that both doctypes have, unless either says no_copy. */
export function mapDoc(
  site: Site,
  source: Doc,
  doctype: string,
  toRow: (row: Doc) => Values,
  isMapped = (row: Doc): unknown => toRow(row).qty,
): Values {
  if (source.docstatus !== 1) refuse("Cannot map because following condition fails: docstatus=1")
  const [from, to] = [site.meta(String(source.doctype)), site.meta(doctype)]
  const skipped = [...(from.noCopy ?? []), ...(to.noCopy ?? [])]
  const shared = Object.keys(to.fields).filter((field) => field in from.fields && !skipped.includes(field))
  const copy = (rows: Doc[], more: (row: Doc) => Values): Values[] =>
    rows.map((row) => ({ ...row, name: undefined, ...more(row) }))
  return {
    ...Object.fromEntries(shared.map((field) => [field, source[field]])),
    doctype,
    items: copy(rowsOf(source, "items").filter(isMapped), toRow),
    taxes: copy(rowsOf(source, "taxes"), () => ({})),
  }
}

/** The rows of submitted documents that refer to a name. */
export function rowsAgainst(site: Site, doctype: string, field: string, name: unknown, table = "items"): Doc[] {
  return site.find(doctype, { docstatus: 1 }).flatMap((doc) => rowsOf(doc, table).filter((row) => row[field] === name))
}
