import { refuse } from "./errors"
import type { Site } from "./site"
import { type Doc, type Doctype, rowsOf } from "./types"

type Reference = { meta: Doctype; doc: Doc; field: string; table?: string }

function referencesTo(site: Site, target: string, name: string): Reference[] {
  const fieldsOf = (meta: Doctype): string[] =>
    Object.keys(meta.links ?? {}).filter((key) => meta.links![key] === target)
  const parents = [...site.doctypes.values()].filter((meta) => !meta.isChild)
  return parents.flatMap((meta) => [
    ...fieldsOf(meta).flatMap((field) => site.find(meta.name, { [field]: name }).map((doc) => ({ meta, doc, field }))),
    ...Object.entries(meta.tables ?? {}).flatMap(([table, child]) =>
      fieldsOf(site.meta(child)).flatMap((field) =>
        site
          .find(meta.name)
          .filter((doc) => rowsOf(doc, table).some((row) => row[field] === name))
          .map((doc) => ({ meta, doc, field, table })),
      ),
    ),
  ])
}

export function removeDoc(site: Site, meta: Doctype, doc: Doc): void {
  if (doc.docstatus === 1)
    refuse(`${meta.name} ${doc.name}: Submitted Record cannot be deleted. You must Cancel it first.`)
  meta.onTrash?.(doc, site)
  const [user] = referencesTo(site, meta.name, doc.name)
  if (user) {
    const message = `Cannot delete or cancel because ${meta.name} ${doc.name} is linked with ${user.meta.name} ${user.doc.name}`
    refuse(message, "LinkExistsError")
  }
  site.put(meta.name, doc.name, undefined)
  site.insert("Deleted Document", { deleted_doctype: meta.name, deleted_name: doc.name, data: JSON.stringify(doc) })
  for (const event of ["on_trash", "on_change"]) site.webhooks.fire(meta.name, event, doc)
}

/** As in Frappe, no webhook fires and the documents that link to it keep their `modified`. */
export function renameDoc(site: Site, meta: Doctype, doc: Doc, name: string): void {
  if (site.table(meta.name).get(name)) refuse(`Another ${meta.name} with name ${name} exists, select another name`)
  const renamed: Doc = { ...doc, name, ...(meta.nameField && { [meta.nameField]: name }) }
  for (const table of Object.keys(meta.tables ?? {})) {
    renamed[table] = rowsOf(doc, table).map((row) => ({ ...row, parent: name }))
  }
  site.put(meta.name, doc.name, undefined)
  site.put(meta.name, name, meta.name === "Item" ? { ...renamed, modified: site.timestamp() } : renamed)

  for (const { meta: owner, doc: user, field, table } of referencesTo(site, meta.name, doc.name)) {
    const relink = (row: Doc): Doc => (row[field] === doc.name ? { ...row, [field]: name } : row)
    const current = site.get(owner.name, user.name)
    const values = table ? { [table]: rowsOf(current, table).map(relink) } : { [field]: name }
    site.set(owner.name, user.name, values, { bump: false })
  }
}
