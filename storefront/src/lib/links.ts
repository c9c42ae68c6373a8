import { PREVIEW_PARAM } from "@design/preview-protocol"

/** Layouts are not told the address, so the proxy passes it in this request header. */
export const VISIT_HEADER = "x-storefront-url"

/** Where the visitor is. `path` has no country code. */
export type Visit = { countryCode?: string; path: string; search: string; previewToken?: string }

const PLACEHOLDER_ORIGIN = "http://shop.invalid"

export function countryOf(pathname: string): string | undefined {
  return /^\/([a-z]{2})(?:\/|$)/.exec(pathname)?.[1]
}

export function parseVisit(address: string): Visit {
  const url = new URL(PLACEHOLDER_ORIGIN + address.replace(/^\/*/, "/"))
  // Next adds this to its own requests for a page.
  url.searchParams.delete("_rsc")
  const { pathname, search, searchParams } = url
  const countryCode = countryOf(pathname)
  const path = countryCode ? pathname.slice(3) || "/" : pathname
  return { countryCode, path, search, previewToken: searchParams.get(PREVIEW_PARAM) || undefined }
}

export function isOutsideLink(href: string): boolean {
  return /^(?:[a-z][a-z0-9+.-]*:|\/\/)/i.test(href)
}

/** Gives a link into the shop its country and, in a preview, the token. Other links stay as they are. */
export function localizeHref(href: string, { countryCode, path, previewToken }: Visit): string {
  if (isOutsideLink(href) || href.startsWith("#")) return href
  const url = new URL(href.startsWith("?") ? path + href : href, PLACEHOLDER_ORIGIN)
  const pathname = url.pathname.replace(/^\/+/, "/")
  const prefix = countryCode && !countryOf(pathname) ? `/${countryCode}` : ""
  if (previewToken) url.searchParams.set(PREVIEW_PARAM, previewToken)
  return (prefix && pathname === "/" ? prefix : prefix + pathname) + url.search + url.hash
}

export function productPath(handle: string): string {
  return `/products/${encodeURIComponent(handle)}`
}

export function collectionPath(handle: string): string {
  return `/collections/${encodeURIComponent(handle)}`
}

export function categoryPath(handle: string): string {
  return `/categories/${handle.split("/").map(encodeURIComponent).join("/")}`
}

/** PostgreSQL refuses text with a NUL in it. */
export function decodeSegment(segment: string): string {
  try {
    return decodeURIComponent(segment).replaceAll("\0", "\uFFFD")
  } catch {
    return segment
  }
}
