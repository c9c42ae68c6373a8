import { refuse } from "../core/errors"
import { blank, type Doctype, type Plugin } from "../core/types"

const EVENTS = [
  "after_insert",
  "on_update",
  "on_submit",
  "on_cancel",
  "on_trash",
  "on_update_after_submit",
  "on_change",
]

const COUNTRIES = {
  cz: "Czech Republic",
  de: "Germany",
  es: "Spain",
  fr: "France",
  gb: "United Kingdom",
  it: "Italy",
  jp: "Japan",
  kr: "Korea, Republic of",
  nl: "Netherlands",
  pt: "Portugal",
  tr: "Turkey",
  us: "United States",
}

const customField: Doctype = {
  name: "Custom Field",
  fields: {
    ...blank("dt", "fieldname", "label", "fieldtype", "insert_after", "description", "default", "fetch_from"),
    ...{ unique: 0, no_copy: 0, read_only: 0, hidden: 0, allow_on_submit: 0, search_index: 0, reqd: 0 },
  },
  required: ["dt", "fieldname", "fieldtype"],
  autoname: (doc) => `${doc.dt}-${doc.fieldname}`,
  validate(doc, site, before) {
    const target =
      site.doctypes.get(String(doc.dt)) ?? refuse(`Could not find DocType: ${doc.dt}`, "LinkValidationError")
    target.uncached = undefined
    if (!before && String(doc.fieldname) in target.fields) {
      refuse(`A field with the name <strong>${doc.fieldname}</strong> already exists in ${doc.dt}`)
    }
  },
  afterSave(doc, site) {
    const target = site.meta(String(doc.dt))
    const field = String(doc.fieldname)
    const listed = (fields: string[] = [], flag: unknown): string[] => [
      ...fields.filter((other) => other !== field),
      ...(flag ? [field] : []),
    ]
    target.fields[field] = doc.fieldtype === "Check" ? 0 : null
    target.unique = listed(target.unique, doc.unique)
    target.noCopy = listed(target.noCopy, doc.no_copy)
    target.allowOnSubmit = listed(target.allowOnSubmit, doc.allow_on_submit)
  },
}

const webhook: Doctype = {
  name: "Webhook",
  fields: {
    ...blank("webhook_doctype", "webhook_docevent", "request_url", "request_structure", "webhook_json", "condition"),
    ...{ webhook_secret: null, request_method: "POST", enabled: 1, enable_security: 0, timeout: 5 },
  },
  tables: { webhook_headers: "Webhook Header" },
  required: ["webhook_doctype", "request_url"],
  autoname: () => refuse("Please set the document name"),
  validate(doc, site) {
    const event = String(doc.webhook_docevent)
    if (!EVENTS.includes(event)) refuse(`Doc Event cannot be "${event}". It should be one of ${EVENTS.join(", ")}`)
    const target = site.doctypes.get(String(doc.webhook_doctype))
    if (!target) refuse(`Could not find DocType: ${doc.webhook_doctype}`, "LinkValidationError")
    if (/submit|cancel/.test(event) && !target.submittable)
      refuse("DocType must be Submittable for the selected Doc Event")
    // The secret reads back as asterisks, and saving those keeps it.
    if (!/^\*+$/.test(String(doc.webhook_secret))) doc.secret = doc.webhook_secret
    doc.webhook_secret &&= "*".repeat(String(doc.secret).length)
  },
}

export const frappe: Plugin = {
  doctypes: [
    customField,
    webhook,
    { name: "Webhook Header", isChild: true, fields: blank("key", "value") },
    { name: "Deleted Document", fields: { ...blank("deleted_doctype", "deleted_name", "data"), restored: 0 } },
    {
      name: "System Settings",
      fields: { currency_precision: "", number_format: "#.###,##" },
      autoname: () => "System Settings",
    },
    { name: "Note", fields: blank("title") },
    { name: "Country", nameField: "country_name", fields: blank("country_name", "code") },
  ],
  install(site) {
    site.insert("System Settings", {})
    for (const [code, country_name] of Object.entries(COUNTRIES)) site.insert("Country", { country_name, code })
  },
}
