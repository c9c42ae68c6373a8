import { FrappeError, refuse } from "../core/errors"
import type { Site } from "../core/site"
import { blank, type Doc, type Doctype } from "../core/types"

export const ROOT = "All Item Groups"
const ROOT_IN: Record<string, string> = { de: "Alle Artikelgruppen", fr: "Tous les Groupes d'Articles" }

export const slug = (text: unknown): string => String(text).toLowerCase().replace(/\W+/g, "-")

/** The group and its parents. ERPNext's own loop never ends in a damaged tree, and its proxy gives up. */
export function upwards(site: Site, name: unknown): Doc[] {
  const groups: Doc[] = []
  for (let next = name; next; next = groups.at(-1)!.parent_item_group) {
    const group = site.get("Item Group", next)
    if (groups.includes(group)) {
      site.stuckWorkers++
      throw new FrappeError(504, "GatewayTimeout")
    }
    groups.push(group)
  }
  return groups
}

export const itemGroup: Doctype = {
  name: "Item Group",
  nameField: "item_group_name",
  parentField: "parent_item_group",
  fields: { ...blank("item_group_name", "route", "image"), parent_item_group: "", old_parent: "", is_group: 0, lft: 0 },
  links: { parent_item_group: "Item Group" },
  tables: { taxes: "Item Tax" },
  validate(doc, site) {
    if (site.doctypes.has("Website Item")) doc.route ||= slug(doc.name)
    doc.lft ||= site.find("Item Group").length + 1
    // The root too, once it exists.
    doc.parent_item_group ||= site.table("Item Group").get(ROOT_IN[site.language] ?? ROOT)?.name ?? ""
  },
  // The row is already written when the tree is checked.
  afterSave(doc, site) {
    if (doc.parent_item_group === doc.name && doc.old_parent !== doc.name)
      refuse("Item cannot be added to its own descendants", "NestedSetRecursionError")
    site.set("Item Group", doc.name, { old_parent: doc.parent_item_group }, { bump: false })
  },
}
