import { isFilterGroup, type ListingFilters, MAX_FILTER_GROUPS, MAX_FILTER_VALUES } from "@helpers/catalogue-api"
import { distinct } from "@helpers/lists"

export const PAGE_SIZE = 12

export const SORTS = {
  featured: "Featured",
  newest: "Newest",
  price_asc: "Lowest price",
  price_desc: "Highest price",
  title: "Name",
}
export type Sort = keyof typeof SORTS

/** What a listing's address asks for. In its filters a category is named by its handle. */
export type ListingQuery = {
  q: string
  sort: Sort
  page: number
  filters: ListingFilters
  price_min?: number
  price_max?: number
}

export const UNFILTERED = { filters: {}, price_min: undefined, price_max: undefined }

export function cleanText(text: string | null, max: number): string {
  return (text ?? "")
    .replace(/\p{Cc}/gu, " ")
    .trim()
    .slice(0, max)
    .toWellFormed()
}

function readAmount(text: string | null): number | undefined {
  return /^\d{1,15}(?:[.,]\d{1,6})?$/.test(text ?? "") ? Number(text?.replace(",", ".")) : undefined
}

function readFilters(params: URLSearchParams): ListingFilters {
  const groups = distinct([...params.keys()]).filter((name) => isFilterGroup(name) && name === cleanText(name, 100))
  const entries = groups.sort().map((group): [string, string[]] => {
    const values = distinct(params.getAll(group).map((value) => cleanText(value, group === "category" ? 2000 : 100)))
    return [group, values.sort().slice(0, MAX_FILTER_VALUES)]
  })
  return Object.fromEntries(entries.filter(([, values]) => values.length).slice(0, MAX_FILTER_GROUPS))
}

/** Leaves out whatever it cannot follow. */
export function readListingQuery(params: URLSearchParams): ListingQuery {
  const [sort, page] = [params.get("sort") ?? "", params.get("page") ?? ""]
  return {
    q: cleanText(params.get("q"), 200),
    sort: Object.hasOwn(SORTS, sort) ? (sort as Sort) : "featured",
    page: /^[1-9]\d{0,6}$/.test(page) ? Number(page) : 1,
    filters: readFilters(params),
    price_min: readAmount(params.get("price_min")),
    price_max: readAmount(params.get("price_max")),
  }
}

/** Without the values that are its defaults. */
export function listingParams({ q, sort, page, filters, price_min, price_max }: ListingQuery): string[][] {
  const chosen = Object.entries(filters).flatMap(([group, values]) => values.map((value) => [group, value]))
  const others = { q, price_min, price_max, sort: sort === "featured" ? "" : sort, page: page > 1 ? page : "" }
  const given = Object.entries(others).filter(([, value]) => value !== undefined && value !== "")
  return [...chosen, ...given.map(([name, value]) => [name, String(value)])]
}

export function listingSearch(query: ListingQuery): string {
  const params = listingParams(query)
  return params.length > 0 ? `?${new URLSearchParams(params)}` : ""
}

export function isFiltered({ filters, price_min, price_max }: ListingQuery): boolean {
  return Object.keys(filters).length > 0 || price_min !== undefined || price_max !== undefined
}

export function isNarrowed(query: ListingQuery): boolean {
  return query.q !== "" || isFiltered(query)
}

/** A sorted or filtered list holds the products of the plain one, but not on the same page. */
export function canonicalSearch(query: ListingQuery): string {
  const page = query.sort === "featured" && !isFiltered(query) ? query.page : 1
  return listingSearch({ ...UNFILTERED, q: query.q, sort: "featured", page })
}
