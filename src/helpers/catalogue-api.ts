/** `relevance` is `featured` without a search. */
export const LISTING_SORTS = ["relevance", "featured", "newest", "oldest", "price_asc", "price_desc", "title"] as const
export type ListingSort = (typeof LISTING_SORTS)[number]

export const IN_STOCK = "in_stock"
export const SOLD_OUT = "sold_out"
/** The group of an option or a specification is this and its name, such as `filter.Size`. */
export const ATTRIBUTE_PREFIX = "filter."
export const FIXED_GROUPS = ["availability", "price", "category", "brand"]

export const MAX_FILTER_GROUPS = 12
export const MAX_FILTER_VALUES = 50

export function isFilterGroup(name: string): boolean {
  return FIXED_GROUPS.includes(name) || name.startsWith(ATTRIBUTE_PREFIX)
}

/** A product matches when it has one of the values of every group. */
export type ListingFilters = Record<string, string[]>

/** The query of `GET /store/catalogue/products`. `filters` is sent as JSON. */
export type ListingRequest = {
  region_id: string
  category_id?: string
  collection_id?: string
  q?: string
  filters?: ListingFilters
  price_min?: number
  price_max?: number
  sort: ListingSort
  limit: number
  offset: number
  with_facets?: boolean
}

export type ListedProduct = { id: string; handle: string }

/** A category's value is its id, and a price's is a range such as `20-50`, without its upper end. */
export type Facet = { group: string; values: { value: string; count: number }[] }

export type ListingResponse = {
  products: ListedProduct[]
  count: number
  facets: Facet[]
  /** What was searched for in place of a misspelt `q`. */
  corrected_q?: string
  /** Set when the answer came without the index: it then ignores filters, and in a large shop the order by price. */
  index?: "building" | "off"
}

/** `GET /store/catalogue/changes`. Send `cursor` as `after` to get the changes that follow. */
export type ChangesResponse = { cursor: number; tags: string[] }

export const HANDLE_TYPES = ["product", "category", "collection"] as const
export type HandleType = (typeof HANDLE_TYPES)[number]

export const SITEMAP_SIZE = 10_000

/** `GET /store/catalogue/sitemap`. */
export type SitemapResponse = { products: { handle: string; updated_at: string }[]; count: number }

/** Without the index, sorting by price reads the price of every match. More matches than these come newest first. */
export const MAX_PRICED_WITHOUT_INDEX = 2000
