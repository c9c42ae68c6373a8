import { z } from "zod"
import { longText, text } from "./fields"
import { resolveValue } from "./resolve-value"
import type { Design } from "./types"

export const PAGE_KEYS = ["Home", "Product", "Category", "Collection", "Store"] as const
export type BuiltInPageKey = (typeof PAGE_KEYS)[number]

/** A merchant's own page, such as `page:about`, shown at `/pages/about`. */
export type ContentPageKey = `page:${string}`
export type PageKey = BuiltInPageKey | ContentPageKey

export const CONTENT_PAGE_KEY = /^page:([a-z0-9]+(?:-[a-z0-9]+)*)$/

export const pageDetailsSchema = z.object({
  title: text("Title", "", "Shown in the browser's tab and in search results."),
  description: longText("Description", "", "Shown in search results and link previews."),
})
export type PageDetails = z.output<typeof pageDetailsSchema>

export function contentPageKey(slug: string): ContentPageKey {
  return `page:${slug}`
}

export function slugOf(key: string): string | undefined {
  return CONTENT_PAGE_KEY.exec(key)?.[1]
}

export function isPageKey(key: string): key is PageKey {
  return PAGE_KEYS.some((known) => known === key) || CONTENT_PAGE_KEY.test(key)
}

export function contentPageSlugs(design: Design): string[] {
  return Object.keys(design.pages).flatMap((key) => slugOf(key) ?? [])
}

/** A page without a title is named after its slug. */
export function resolvePageDetails(design: Design, slug: string): PageDetails {
  const details = resolveValue(pageDetailsSchema, design.pageDetails?.[slug])
  return { ...details, title: details.title || slug.charAt(0).toUpperCase() + slug.slice(1).replaceAll("-", " ") }
}
