import { keepInFile } from "../keep-in-file"
import type { Site } from "./core/site"
import { type Doc, rowsOf } from "./core/types"

type Saved = { docs: Record<string, Doc[]>; series: [string, number][] }

/** A field that the simulator has gained since the document was saved gets its default, as after `bench migrate`. */
function completed(site: Site, doctype: string, saved: Doc): Doc {
  const { fields, tables = {} } = site.meta(doctype)
  const doc: Doc = { ...fields, ...site.table(doctype).get(saved.name), ...saved }
  for (const [field, child] of Object.entries(tables)) {
    doc[field] = rowsOf(doc, field).map((row) => ({ ...site.meta(child).fields, ...row }))
  }
  return doc
}

/** Puts saved documents on top of those that the site has. */
export function restoreSite(site: Site, { docs, series }: Saved): void {
  for (const doctype of Object.keys(docs).filter((name) => site.doctypes.has(name))) {
    for (const doc of docs[doctype]) site.put(doctype, doc.name, completed(site, doctype, doc))
  }
  for (const field of site.find("Custom Field")) site.meta("Custom Field").afterSave?.(field, site)
  for (const [prefix, last] of series) site.series.set(prefix, last)
}

export function siteAsJson(site: Site): string {
  const docs = Object.fromEntries([...site.doctypes.keys()].map((doctype) => [doctype, site.find(doctype)]))
  return JSON.stringify({ docs, series: [...site.series] } satisfies Saved)
}

/** Keeps the site's documents in a file, so that it still has the shop's orders after a restart. `fill` starts a new one. */
export function keepSite(site: Site, file: string, fill: (site: Site) => void): void {
  const saved = keepInFile<Saved>(file, () => siteAsJson(site))
  if (saved) restoreSite(site, saved)
  else fill(site)
}
