import { refuse } from "./errors"
import type { Site } from "./site"
import { type Doc, type Doctype, fold, rowsOf, type Values } from "./types"

export type Filter = { doctype?: string; field: string; operator: string; value: unknown }

const STANDARD = ["name", "owner", "creation", "modified", "modified_by", "docstatus", "idx"]
const OF_CHILD = ["parent", "parenttype", "parentfield"]

export function columnsOf(meta: Doctype): string[] {
  return [...STANDARD, ...(meta.isChild ? OF_CHILD : []), ...Object.keys(meta.fields)]
}

export function assertColumn(meta: Doctype, field: string): void {
  if (!columnsOf(meta).includes(field) || field === meta.uncached)
    refuse(`Field not permitted in query: ${field}`, "DataError")
}

export function parseFilters(given: unknown): Filter[] {
  if (Array.isArray(given)) {
    return given.map((parts: unknown[]) => {
      const [field, operator, value] = parts.slice(-3)
      const doctype = parts.length > 3 ? String(parts[0]) : undefined
      return { doctype, field: String(field), operator: String(operator).toLowerCase(), value }
    })
  }
  const entries = Object.entries((given ?? {}) as Values)
  return parseFilters(entries.map(([field, value]) => (Array.isArray(value) ? [field, ...value] : [field, "=", value])))
}

export const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : String(value).split(","))

/** A missing value sorts first, so a NULL date matches `<` but not `>=`. */
export function compare(left: unknown, right: unknown): number {
  if (typeof left === "number") return left - Number(right)
  const [a, b] = [fold(left), fold(right)]
  return a < b ? -1 : Number(a > b)
}

function withDescendants(site: Site, doctype: string, name: unknown): unknown[] {
  const children = site.find(doctype, { [site.meta(doctype).parentField!]: name })
  return [name, ...children.flatMap((child) => withDescendants(site, doctype, child.name))]
}

function toTest(site: Site, meta: Doctype, { field, operator, value }: Filter): (found: unknown) => boolean {
  // A zone at the end of a time is ignored, not converted.
  if (["modified", "creation"].includes(field))
    value = String(value)
      .replace("T", " ")
      .replace(/Z$|\+\d\d:\d\d$/, "")
  const among = (values: unknown[], wanted: boolean): ((found: unknown) => boolean) => {
    const set = new Set(values.map(fold))
    return (found) => set.has(fold(found)) === wanted
  }
  switch (operator) {
    case "=":
    case "!=":
      return (found) => (compare(found, value) === 0) === (operator === "=")
    case "<":
    case "<=":
    case ">":
    case ">=":
      return (found) => operator.includes("<=>"[Math.sign(compare(found, value)) + 1])
    case "between":
      return (found) => found !== null && compare(found, listOf(value)[0]) >= 0 && compare(found, listOf(value)[1]) <= 0
    case "in":
    case "not in":
      return among(listOf(value), operator === "in")
    case "is":
      return (found) => (fold(found) !== "") === (value === "set")
    case "like": {
      const escaped = fold(value).replace(/[.*+?^${}()|[\]\\]/g, "\\$&")
      const pattern = new RegExp(`^${escaped.replaceAll("%", ".*").replaceAll("_", ".")}$`, "s")
      return (found) => pattern.test(fold(found))
    }
    case "descendants of (inclusive)":
      return among(withDescendants(site, meta.links?.[field] ?? meta.name, value), true)
    default:
      return refuse(
        "Operator must be one of =, !=, <, <=, >, >=, between, in, not in, is, like, descendants of (inclusive)",
      )
  }
}

/** A filter that names a child doctype passes when any row does. */
export function toPredicate(site: Site, meta: Doctype, filter: Filter): (doc: Doc) => boolean {
  const table = Object.keys(meta.tables ?? {}).find((field) => meta.tables![field] === filter.doctype)
  const owner = table ? site.meta(filter.doctype!) : meta
  assertColumn(owner, filter.field)
  const test = toTest(site, owner, filter)
  return (doc) =>
    (table ? rowsOf(doc, table) : [doc]).some((row) => test(row[filter.field] ?? owner.fields[filter.field] ?? null))
}
