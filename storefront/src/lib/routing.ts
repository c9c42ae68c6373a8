import type { Visit } from "./links"
import { isNarrowed, listingSearch, readListingQuery } from "./listing-query"

/** A request with this parameter is drawn for its visitor alone. */
export const UNSHARED_PARAM = "live"

const CATALOGUE_PATHS = {
  home: /^\/$/,
  store: /^\/store$/,
  category: /^\/categories\/(.+)$/,
  collection: /^\/collections\/([^/]+)$/,
  product: /^\/products\/([^/]+)$/,
  content: /^\/pages\/([^/]+)$/,
}
export type CataloguePageName = keyof typeof CATALOGUE_PATHS

const LISTINGS: CataloguePageName[] = ["store", "category", "collection"]

/** The handle is still encoded. */
export function matchCataloguePage(path: string): { name: CataloguePageName; handle: string } | undefined {
  for (const [name, pattern] of Object.entries(CATALOGUE_PATHS)) {
    const match = pattern.exec(path)
    if (match) return { name: name as CataloguePageName, handle: match[1] ?? "" }
  }
  return undefined
}

export function toSegment(address: string): string {
  return Buffer.from(address).toString("base64url")
}

export function fromSegment(segment: string): string {
  return Buffer.from(segment, "base64url").toString()
}

/**
 * The route in `app/[visit]` that draws an address. Its first segment is the address itself, less what does not change
 * the page. That is a shared page's key in the cache. It also makes Next draw the layout anew for each page that a link
 * leads to, so that no old design or cart count stays around a new page.
 */
export function routeOf({ countryCode, path, search, previewToken }: Visit, mayShare: boolean): string {
  const page = matchCataloguePage(path)
  if (!page) return `/${toSegment(`/${countryCode}${path}`)}${path}`

  const params = new URLSearchParams(search)
  const query = LISTINGS.includes(page.name) ? readListingQuery(params) : undefined
  const segment = toSegment(`/${countryCode}${path}${query ? listingSearch(query) : ""}`)
  // Searches and filters have no end, and would push the pages that many ask for out of the cache.
  const isOwn = previewToken || params.has("variant") || params.has(UNSHARED_PARAM) || (query && isNarrowed(query))
  return `/${segment}/catalogue${mayShare && !isOwn ? "/shared" : ""}`
}
