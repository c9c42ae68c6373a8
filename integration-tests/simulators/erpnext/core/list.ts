import { FrappeError } from "./errors"
import { assertColumn, columnsOf, compare, type Filter, listOf, parseFilters, toPredicate } from "./filters"
import type { Site } from "./site"
import { type Doc, type Doctype, rowsOf, type Values } from "./types"

/** In a query string, lists and objects come as JSON text. */
export const parsed = (value: unknown): unknown => (typeof value === "string" ? JSON.parse(value) : value)

const unqualified = (column: string): string => column.replace(/^`tab[^`]+`\./, "").replaceAll("`", "")

function toColumns(site: Site, meta: Doctype, field: string): [key: string, read: (doc: Doc) => unknown][] {
  if (field === "*") return columnsOf(meta).flatMap((column) => toColumns(site, meta, column))
  if (meta.tables?.[field]) return []
  const [path, alias] = unqualified(field).split(" as ")
  const [own, joined] = path.split(".")
  assertColumn(meta, own)
  if (!joined) return [[alias ?? own, (doc) => doc[own] ?? meta.fields[own] ?? null]]
  const target = site.meta(meta.links?.[own] ?? "")
  site.assertAllowed(target.name, "read")
  assertColumn(target, joined)
  return [[alias ?? joined, (doc) => site.table(target.name).get(doc[own])?.[joined] ?? null]]
}

const valuesOf = (filter: Filter): unknown[] => (filter.operator === "in" ? listOf(filter.value) : [filter.value])
const isLookup = (filter: Filter): boolean => !filter.doctype && ["=", "in"].includes(filter.operator)

function childRows(site: Site, child: string, filters: Filter[]): Doc[] {
  const byParent = filters.find((filter) => filter.field === "parent" && isLookup(filter))
  return [...site.doctypes.values()].flatMap(({ name, tables = {} }) =>
    Object.keys(tables)
      .filter((table) => tables[table] === child)
      .flatMap((table) => {
        const parents = byParent ? site.table(name).where("name", valuesOf(byParent)) : site.table(name).all()
        return parents.flatMap((parent) => rowsOf(parent, table))
      }),
  )
}

function parseOrder(meta: Doctype, orderBy: unknown): [field: string, sign: number][] {
  return String(orderBy || "modified desc")
    .split(",")
    .map((part) => {
      const [field, direction] = unqualified(part.trim()).split(" ")
      if (columnsOf(meta).includes(field)) return [field, direction?.toLowerCase() === "desc" ? -1 : 1]
      throw new FrappeError(500, "OperationalError", `Unknown column '${field}' in 'ORDER BY'`)
    })
}

export function selectDocs(site: Site, meta: Doctype, args: Values, wanted = Infinity): Doc[] {
  const filters = parseFilters(parsed(args.filters))
  const all = filters.map((filter) => toPredicate(site, meta, filter))
  const any = parseFilters(parsed(args.or_filters)).map((filter) => toPredicate(site, meta, filter))
  const passes = (doc: Doc): boolean => all.every((test) => test(doc)) && (!any.length || any.some((test) => test(doc)))
  const isJoined = filters.some(({ doctype }) => doctype && doctype !== meta.name)
  if (isJoined && /^creation\b/.test(String(args.order_by))) {
    throw new FrappeError(500, "OperationalError", "Column 'creation' in ORDER BY is ambiguous")
  }
  const order = parseOrder(meta, args.order_by)
  const lookups = filters.filter((filter) => isLookup(filter) && typeof meta.fields[filter.field] !== "number")
  const lookup = lookups.find(({ operator }) => operator === "in") ?? lookups[0]
  const table = site.table(meta.name)

  if (!meta.isChild && lookup?.operator !== "in" && String(order) === "name,1") {
    const after = filters.find(({ field, operator }) => field === "name" && operator === ">")
    const found: Doc[] = []
    for (const doc of table.byName(after && String(after.value))) if (passes(doc) && found.push(doc) >= wanted) break
    return found
  }
  const own = (): Doc[] => (lookup ? table.where(lookup.field, valuesOf(lookup)) : table.all())
  return (meta.isChild ? childRows(site, meta.name, filters) : own())
    .filter(passes)
    .sort((a, b) => order.reduce((result, [field, sign]) => result || sign * compare(a[field], b[field]), 0))
    .slice(0, wanted)
}

/** `frappe.client.get_list`, and a GET of /api/resource/<doctype>. */
export function listDocs(site: Site, doctype: string, args: Values): Values[] {
  const meta = site.meta(doctype)
  const parent = meta.isChild ? site.doctypes.get(String(args.parent)) : meta
  if (!parent || (meta.isChild && !Object.values(parent.tables ?? {}).includes(doctype))) {
    throw new FrappeError(403, "PermissionError")
  }
  site.assertAllowed(parent.name, "read")
  const columns = ((parsed(args.fields) ?? ["name"]) as string[]).flatMap((field) => toColumns(site, meta, field))
  const start = Number(args.limit_start ?? 0)
  const limit = Number(args.limit_page_length ?? args.limit ?? 20) || Infinity
  return selectDocs(site, meta, args, start + limit)
    .slice(start)
    .map((doc) => Object.fromEntries(columns.map(([key, read]) => [key, read(doc)])))
}
