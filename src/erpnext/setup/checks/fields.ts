import { z } from "@medusajs/framework/zod"
import { distinct } from "../../../helpers/lists"
import { booksCorrections } from "../../../modules/erpnext/settings/books"
import { FITTED_DOCTYPES, RULES_OF } from "../../../modules/erpnext/settings/field-rules"
import { SERIES } from "../../../modules/erpnext/settings/sales"
import type { Filter } from "../../client/client"
import { ifDenied } from "../../client/error"
import { named, text } from "../../client/fields"
import { type DocField, labelOf, readFields } from "../../client/meta"
import type { Entry } from "../../findings/store"
import { checkRules } from "../../orders/fields/check-rules"
import { DOCTYPE_OF } from "../../orders/fields/naming-series"
import { hasOwnSetting, whyClosed } from "../../orders/fields/open-fields"
import { unfilledFields } from "../../orders/fields/required-fields"
import { type Check, documents, type Site } from "./check"

/** Those whose fields the merchant cannot fill in the settings. */
const WRITTEN = ["Sales Order Item", "Payment Entry", "Address", "Contact"]

/** ERPNext makes these from a Sales Order, and copies the fields that have the same name there. */
function mappedDoctypes({ settings }: Site): string[] {
  const isInvoiced = settings.invoice_on !== "never" || booksCorrections(settings)
  const isDelivered = settings.book_deliveries || settings.book_returns
  const doctypes = [...(isInvoiced ? ["Sales Invoice"] : []), ...(isDelivered ? ["Delivery Note"] : [])]
  return doctypes.flatMap((doctype) => [doctype, `${doctype} Item`])
}

async function customFields(site: Site): Promise<Entry[]> {
  const mapped = mappedDoctypes(site)
  const row = named.extend({ dt: z.string(), fieldname: z.string(), label: text, fetch_from: text })
  const list = (...filters: Filter[]): Promise<z.output<typeof row>[]> =>
    site.client.list("Custom Field", row, { filters })
  const fields = await list(["dt", "in", [...WRITTEN, ...mapped]], ["reqd", "=", 1], ["default", "is", "not set"])
  const sources = fields.length
    ? await list(["dt", "in", ["Sales Order", "Sales Order Item"]], ["no_copy", "=", 0])
    : []
  const isCopied = ({ dt, fieldname }: z.output<typeof row>): boolean =>
    mapped.includes(dt) &&
    sources.some((one) => one.fieldname === fieldname && one.dt.endsWith(" Item") === dt.endsWith(" Item"))
  return fields
    .filter((field) => !field.fetch_from && !isCopied(field))
    .map(({ name, dt, label }) => ({ title: `${label} on ${dt}`, doctype: "Custom Field", docname: name }))
}

async function fieldValues(site: Site): Promise<Entry[]> {
  const entries: Entry[] = []
  for (const doctype of FITTED_DOCTYPES) {
    const fields = await readFields(site.client, doctype)
    const adviceOn = (field: DocField): string => {
      if (hasOwnSetting(field)) return "ERPNext requires it. Choose it in the order settings."
      const reason = whyClosed(doctype, field)
      if (!reason) return `ERPNext requires it. Give it a value under “${doctype} fields”.`
      return `ERPNext requires it, and it cannot be given a value here. ${reason} Give it a default in ERPNext, or make it optional.`
    }
    for (const field of await unfilledFields(site, doctype, fields)) {
      if (Object.hasOwn(site.settings[RULES_OF[doctype]], field.fieldname)) continue
      entries.push({ title: `“${labelOf(field)}” on ${doctype}`, detail: adviceOn(field) })
    }
    for (const { label, problem } of await checkRules(site, doctype, fields))
      entries.push({ title: label, detail: problem })
  }
  return entries
}

async function requiredFields(site: Site): Promise<Entry[]> {
  const { client, settings } = site
  const dimensions = await client.list("Accounting Dimension", named.extend({ fieldname: text }), {
    filters: [["disabled", "=", 0]],
  })
  const unfilled = dimensions.filter(({ fieldname }) => !Object.hasOwn(settings.sales_order_fields, fieldname ?? ""))
  const rows = await client.list("Accounting Dimension Detail", z.object({ parent: z.string() }), {
    parent: "Accounting Dimension",
    filters: [
      ["parent", "in", unfilled.map(({ name }) => name)],
      ["company", "=", settings.company ?? ""],
      ["mandatory_for_bs", "=", 1],
      ["default_dimension", "is", "not set"],
    ],
  })
  return [
    ...(await customFields(site)),
    ...rows.map(({ parent }) => ({
      title: `The accounting dimension ${parent}`,
      doctype: "Accounting Dimension",
      docname: parent,
    })),
  ]
}

async function namingRules(site: Site): Promise<Entry[]> {
  const doctypes = distinct(SERIES.map((series) => site.settings.naming_series[series] && DOCTYPE_OF[series]))
  if (!doctypes.length) return []
  const filters: Filter[] = [
    ["document_type", "in", doctypes],
    ["disabled", "=", 0],
  ]
  return documents(site, "Document Naming Rule", { filters }, "document_type").catch(ifDenied([]))
}

export const FIELD_CHECKS: Check[] = [
  { kind: "field_value", about: "The fields of Customers and Sales Orders", find: fieldValues, onSave: true },
  { kind: "required_field", about: "Required fields", find: requiredFields, onSave: true },
  { kind: "naming_rule", about: "Document Naming Rules", find: namingRules, onSave: true },
]
