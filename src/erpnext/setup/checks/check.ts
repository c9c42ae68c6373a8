import type { Filter, ListQuery } from "../../client/client"
import { named } from "../../client/fields"
import type { FindingKind } from "../../findings/kinds"
import type { Entry } from "../../findings/store"
import type { Connector } from "../../resolve"

export type Site = Connector & { today: string }

export type Check = {
  kind: FindingKind
  /** What it looks at, for when it cannot. */
  about: string
  find: (site: Site) => Promise<Entry[]>
  /** A change of settings can answer it, so it is made again then. */
  onSave?: boolean
}

/** An entry for each document that passes the query, called by its `title` field. */
export async function documents({ client }: Site, doctype: string, query: ListQuery, title = "name"): Promise<Entry[]> {
  const rows = await client.list(doctype, named.loose(), { ...query, fields: [...new Set(["name", title])] })
  return rows.map((row) => ({ title: String(row[title] ?? row.name), doctype, docname: row.name }))
}

/** One entry that says how many rows pass the filters, if any do. For a child table, `doctype` has its parent too. */
export async function counted(
  { client }: Site,
  title: string,
  [doctype, parent]: [doctype: string, parent?: string],
  filters: Filter[],
): Promise<Entry[]> {
  const count = await client.count(doctype, filters)
  return count ? [{ title, detail: `${count.toLocaleString("en")} in all`, doctype: parent ?? doctype }] : []
}

/** Documents of the shop's company, or of none. */
export const ofCompany = ({ settings: { company } }: Site): ListQuery["or_filters"] =>
  company
    ? [
        ["company", "=", company],
        ["company", "is", "not set"],
      ]
    : []
