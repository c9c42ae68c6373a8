import type { Site } from "./core/site"

const DOCTYPES = [
  ...["Website Item", "Item Website Specification", "Recommended Items"],
  ...["Website Item Group", "Website Item Tabbed Section", "Website Offer"],
]
const FIELDS = { Item: "published_in_website", "Item Group": "route" }

/** Makes it a site without the webshop app, as ERPNext comes. The returned function installs the app again. */
export function removeWebshop(site: Site): () => void {
  const before = [...DOCTYPES, ...Object.keys(FIELDS)].map((name) => site.meta(name))
  for (const name of DOCTYPES) site.doctypes.delete(name)
  const values = Object.entries(FIELDS).map(([name, field]) => [name, field, site.meta(name).fields[field]] as const)
  for (const [name, field] of values) delete site.meta(name).fields[field]
  return () => {
    for (const doctype of before) site.doctypes.set(doctype.name, doctype)
    for (const [name, field, value] of values) site.meta(name).fields[field] = value
  }
}
