import { FrappeError, refuse } from "./errors"
import type { Site } from "./site"
import { type Doc, type Doctype, rowsOf, type Values } from "./types"

let lastName = 0

/** Frappe's random names begin with the time, so they sort by age. */
const randomName = (): string => (lastName = Math.max(lastName + 1, Date.now() * 100)).toString(32)
const label = (field: string): string => field.replaceAll("_", " ").replace(/\b\w/g, (letter) => letter.toUpperCase())
const isBlank = (value: unknown): boolean => (value ?? "") === "" || (Array.isArray(value) && !value.length)

/** `base` with those of the values that the doctype has a field for. A given table replaces the stored one. */
function merge(site: Site, meta: Doctype, base: Values, values: Values): Doc {
  const doc: Values = { ...meta.fields, ...base }
  for (const field of Object.keys(meta.fields)) {
    const value = typeof values[field] === "boolean" ? Number(values[field]) : values[field]
    if (value !== undefined) doc[field] = typeof meta.fields[field] === "number" ? Number(value) || 0 : value
  }
  for (const [field, child] of Object.entries(meta.tables ?? {})) {
    const stored = rowsOf(base, field)
    doc[field] = rowsOf(values[field] ? values : base, field).map((row) =>
      merge(site, site.meta(child), { name: stored.find(({ name }) => name === row.name)?.name ?? randomName() }, row),
    )
  }
  return doc as Doc
}

function checkLinks(site: Site, meta: Doctype, doc: Doc): void {
  for (const [field, target] of Object.entries(meta.links ?? {})) {
    if (isBlank(doc[field])) continue
    const linked = site.table(target).get(doc[field])
    doc[field] = linked?.name ?? refuse(`Could not find ${label(field)}: ${doc[field]}`, "LinkValidationError")
  }
}

function check(site: Site, meta: Doctype, doc: Doc): void {
  const missing = meta.required?.find((field) => isBlank(doc[field]))
  if (missing) refuse(`Error: Value missing for ${meta.name}: ${label(missing)}`, "MandatoryError")
  checkLinks(site, meta, doc)
  for (const field of meta.unique ?? []) {
    if (isBlank(doc[field])) doc[field] = null
    else if (site.find(meta.name, { [field]: doc[field] }).some(({ name }) => name !== doc.name)) {
      refuse(`${field} must be unique`, "UniqueValidationError")
    }
  }
}

function addVersion(site: Site, meta: Doctype, before: Doc, doc: Doc): void {
  const changed = Object.keys(meta.fields)
    .filter((field) => (before[field] ?? meta.fields[field]) !== doc[field])
    .map((field) => [field, before[field] ?? null, doc[field]])
  if (changed.length)
    site.insert("Version", { ref_doctype: meta.name, docname: doc.name, data: JSON.stringify({ changed }) })
}

function store(site: Site, meta: Doctype, doc: Doc, before?: Doc): Doc {
  check(site, meta, doc)
  doc.modified = site.timestamp()
  doc.creation ??= doc.modified
  doc.modified_by = doc.owner
  for (const [parentfield, child] of Object.entries(meta.tables ?? {})) {
    const shared = { parent: doc.name, parenttype: meta.name, parentfield, docstatus: doc.docstatus, doctype: child }
    doc[parentfield] = rowsOf(doc, parentfield).map((given, index) => {
      const row = { ...site.meta(child).fields, ...given, ...shared, idx: index + 1, modified: doc.modified }
      row.name ??= randomName()
      check(site, site.meta(child), row)
      return row
    })
  }
  site.put(meta.name, doc.name, doc)

  const was = Number(before?.docstatus ?? 0)
  if (was === 0) meta.afterSave?.(doc, site, before)
  if (was === 0 && doc.docstatus === 1) meta.onSubmit?.(doc, site, before)
  if (doc.docstatus === 2) meta.onCancel?.(doc, site)
  if (before && meta.tracked) addVersion(site, meta, before, doc)
  const events = {
    after_insert: !before,
    on_update: was === 0,
    on_submit: was === 0 && doc.docstatus === 1,
    on_cancel: doc.docstatus === 2,
    on_change: Boolean(before),
  }
  const saved = site.get(meta.name, doc.name)
  for (const [event, happens] of Object.entries(events)) if (happens) site.webhooks.fire(meta.name, event, saved, before ?? undefined)
  return saved
}

export function insertDoc(site: Site, meta: Doctype, values: Values): Doc {
  const docstatus = meta.submittable ? Number(values.docstatus ?? 0) : 0
  const doc = merge(site, meta, { docstatus, idx: 0, owner: "connector@example.com", doctype: meta.name }, values)
  const given = meta.nameField ? doc[meta.nameField] : values.name
  if (meta.nameField && isBlank(given)) refuse(`${label(meta.nameField)} is required`)
  doc.name = String(given ?? meta.autoname?.(doc, site) ?? randomName()).trim()
  if (/[<>]/.test(doc.name))
    throw new FrappeError(409, "NameError", "Name cannot contain special characters like '<', '>'")
  if (meta.nameField) doc[meta.nameField] = doc.name
  checkLinks(site, meta, doc)
  meta.validate?.(doc, site)
  if (site.table(meta.name).get(doc.name)) {
    throw new FrappeError(409, "DuplicateEntryError", `${meta.name} <strong>${doc.name}</strong> already exists`)
  }
  return store(site, meta, doc)
}

export function updateDoc(site: Site, meta: Doctype, before: Doc, changes: Values): Doc {
  if (changes.modified && changes.modified !== before.modified) {
    refuse("Error: Document has been modified after you have opened it.", "TimestampMismatchError")
  }
  if (before.docstatus === 2) refuse("Cannot edit cancelled document")
  const doc = merge(site, meta, before, changes)
  if (meta.nameField) doc[meta.nameField] = doc.name
  if (meta.submittable) doc.docstatus = Number(changes.docstatus ?? before.docstatus)
  const move = `${before.docstatus}${doc.docstatus}`
  if (move === "02") refuse("Cannot change docstatus from 0 (Draft) to 2 (Cancelled)", "DocstatusTransitionError")
  if (move === "10") refuse("Cannot change docstatus from 1 (Submitted) to 0 (Draft)", "DocstatusTransitionError")

  if (before.docstatus === 0) meta.validate?.(doc, site, before)
  const frozen = move === "11" ? Object.keys(meta.fields).filter((field) => !meta.allowOnSubmit?.includes(field)) : []
  const changed = frozen.find((field) => (doc[field] || null) !== (before[field] || null))
  if (changed) refuse(`Not allowed to change <strong>${changed}</strong> after submission`, "UpdateAfterSubmitError")
  return store(site, meta, doc, before)
}
