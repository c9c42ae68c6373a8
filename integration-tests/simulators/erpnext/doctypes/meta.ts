import { refuse } from "../core/errors"
import type { Site } from "../core/site"
import { blank, type Doc, type Doctype, fold, type Plugin, type Values } from "../core/types"

const SERIES: Record<string, string[]> = {
  Customer: ["CUST-.YYYY.-"],
  "Sales Order": ["SAL-ORD-.YYYY.-"],
  "Sales Invoice": ["ACC-SINV-.YYYY.-", "ACC-SINV-RET-.YYYY.-"],
  "Delivery Note": ["MAT-DN-.YYYY.-", "MAT-DN-RET-.YYYY.-"],
}

/** Standard fields that a merchant may fill, where ERPNext describes them otherwise than `guess` would. */
const OPEN: Record<string, Record<string, Values>> = {
  Customer: {
    website: {},
    customer_details: { fieldtype: "Text" },
    tax_id: { label: "Tax ID" },
    payment_terms: { label: "Default Payment Terms Template" },
    territory: {},
  },
  "Sales Order": {
    po_no: { label: "Customer's Purchase Order" },
    po_date: { label: "Customer's Purchase Order Date", fieldtype: "Date" },
    order_type: { fieldtype: "Select", options: "\nSales\nMaintenance\nShopping Cart", default: "Sales", reqd: 1 },
    terms: { label: "Terms and Conditions Details", fieldtype: "Text Editor" },
    payment_terms_template: { fieldtype: "Link", options: "Payment Terms Template" },
    territory: {},
  },
}

function guess(meta: Doctype, fieldname: string): Values {
  const label = fieldname.replaceAll("_", " ").replace(/\b\w/g, (letter) => letter.toUpperCase())
  const [link, table] = [meta.links?.[fieldname], meta.tables?.[fieldname]]
  const fieldtype = table ? "Table" : link ? "Link" : typeof meta.fields[fieldname] === "number" ? "Float" : "Data"
  const open = OPEN[meta.name]
  return {
    ...{
      fieldname,
      label,
      fieldtype,
      options: table ?? link,
      reqd: Number(Boolean(meta.required?.includes(fieldname))),
    },
    ...(open && (open[fieldname] ?? { read_only: 1 })),
    ...(fieldname === "naming_series" && { fieldtype: "Select", options: SERIES[meta.name]?.join("\n") }),
  }
}

function describeFields(site: Site, meta: Doctype): Values[] {
  return Object.keys({ ...meta.fields, ...meta.tables }).map((fieldname) => {
    const custom = site.table("Custom Field").get(`${meta.name}-${fieldname}`)
    const changes = site.find("Property Setter", { doc_type: meta.name, field_name: fieldname })
    return {
      ...(custom ? { ...custom, is_custom_field: 1 } : guess(meta, fieldname)),
      ...Object.fromEntries(
        changes.map(({ property, value }) => [property, property === "reqd" ? Number(value) : value]),
      ),
    }
  })
}

function setRequired(site: Site, doctype: unknown, field: unknown, isRequired: unknown): void {
  const meta = site.meta(String(doctype))
  meta.required = [...(meta.required ?? []).filter((other) => other !== field), ...(isRequired ? [String(field)] : [])]
}

function followCustomFields(site: Site): void {
  const meta = site.meta("Custom Field")
  const { afterSave } = meta
  Object.assign(meta.fields, { options: null, in_standard_filter: 0, print_hide: 0 })
  meta.afterSave = (doc, _, before) => {
    afterSave?.(doc, site, before)
    setRequired(site, doc.dt, doc.fieldname, doc.reqd && !doc.default)
    const target = site.meta(String(doc.dt))
    if (doc.fieldtype === "Link" && doc.options)
      target.links = { ...target.links, [String(doc.fieldname)]: String(doc.options) }
  }
  meta.onTrash = (doc) => {
    setRequired(site, doc.dt, doc.fieldname, false)
    delete site.meta(String(doc.dt)).fields[String(doc.fieldname)]
  }
}

/** ERPNext does not check that a series is among the doctype's. */
function nameBySeries(site: Site, meta: Doctype): void {
  const { autoname } = meta
  const applies = (doc: Doc): unknown =>
    doc.naming_series &&
    !doc.amended_from &&
    (meta.name !== "Customer" || site.get("Selling Settings", "Selling Settings").cust_master_name === "Naming Series")
  meta.fields.naming_series ??= null
  meta.noCopy = [...(meta.noCopy ?? []), "naming_series"]
  meta.autoname = (doc) =>
    applies(doc)
      ? site.nextName(String(doc.naming_series).replace(".YYYY.", String(site.now().year)))
      : autoname!(doc, site)
}

function refuseRepeatedPurchaseOrder(site: Site): void {
  const meta = site.meta("Sales Order")
  const { validate } = meta
  meta.validate = (doc, _, before) => {
    validate?.(doc, site, before)
    doc.territory ??= site.get("Customer", doc.customer).territory
    const same = doc.po_no ? site.find(meta.name, { po_no: doc.po_no, customer: doc.customer }) : []
    const other = same.find(({ name, docstatus }) => name !== doc.name && docstatus !== 2)
    if (other) refuse(`Sales Order ${other.name} already exists against Customer's Purchase Order ${doc.po_no}.`)
  }
}

/** What a site says of its doctypes, and how a merchant changes them. */
export const meta: Plugin = {
  doctypes: [
    {
      name: "Property Setter",
      fields: blank("doctype_or_field", "doc_type", "field_name", "property", "property_type", "value"),
      autoname: (doc) => `${doc.doc_type}-${doc.field_name}-${doc.property}`,
      afterSave: (doc, site) =>
        void (doc.property === "reqd" && setRequired(site, doc.doc_type, doc.field_name, Number(doc.value))),
      onTrash: (doc, site) => void (doc.property === "reqd" && setRequired(site, doc.doc_type, doc.field_name, false)),
    },
    { name: "Document Naming Rule", fields: { ...blank("document_type", "prefix"), disabled: 0 } },
  ],
  methods: {
    "frappe.desk.form.load.getdoctype": ({ doctype }, site) => [
      { name: doctype, fields: describeFields(site, site.meta(String(doctype))) },
    ],
    "frappe.client.validate_link": ({ doctype, docname }, site) => {
      site.assertAllowed(String(doctype), "read")
      return { name: site.table(String(doctype)).get(docname)?.name ?? null }
    },
    "frappe.desk.search.search_link": ({ doctype, txt, page_length }, site) => {
      site.assertAllowed(String(doctype), "read")
      const found = site.find(String(doctype)).filter(({ name }) => fold(name).includes(fold(txt)))
      return found.slice(0, Number(page_length)).map(({ name }) => ({ value: name, description: "" }))
    },
  },
  install(site) {
    for (const [doctype, fields] of Object.entries(OPEN))
      for (const [field, described] of Object.entries(fields))
        site.meta(doctype).fields[field] ??= described.default ?? null
    for (const doctype of Object.keys(SERIES)) nameBySeries(site, site.meta(doctype))
    followCustomFields(site)
    refuseRepeatedPurchaseOrder(site)
  },
}
