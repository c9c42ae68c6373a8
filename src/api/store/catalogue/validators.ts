import { z } from "@medusajs/framework/zod"
import {
  HANDLE_TYPES,
  isFilterGroup,
  LISTING_SORTS,
  MAX_FILTER_GROUPS,
  MAX_FILTER_VALUES,
  SITEMAP_SIZE,
} from "../../../helpers/catalogue-api"

/** PostgreSQL refuses a NUL and half a surrogate pair. */
const text = (max: number): z.ZodString =>
  z
    .string()
    .max(max)
    .refine((value) => value.isWellFormed() && !value.includes("\0"), "must be plain text")
const whole = (max: number): z.ZodCoercedNumber => z.coerce.number().int().min(0).max(max)
const amount = z.coerce.number().min(0).optional()

function parseJson(value: unknown): unknown {
  try {
    return JSON.parse(String(value))
  } catch {
    return value
  }
}

const filters = z
  .record(text(100).refine(isFilterGroup, "is no filter"), z.array(text(100)).max(MAX_FILTER_VALUES))
  .refine((groups) => Object.keys(groups).length <= MAX_FILTER_GROUPS, `must have at most ${MAX_FILTER_GROUPS} groups`)

export const ListingQuery = z.object({
  region_id: text(100),
  category_id: text(100).optional(),
  collection_id: text(100).optional(),
  q: text(200).optional(),
  filters: z.preprocess(parseJson, filters).optional(),
  price_min: amount,
  price_max: amount,
  sort: z.enum(LISTING_SORTS).default("relevance"),
  limit: whole(100).default(12),
  offset: whole(1e9).default(0),
  with_facets: z.stringbool().optional(),
})

export const ChangesQuery = z.object({ after: whole(2 ** 31 - 1).optional() })
export type ChangesQuery = z.infer<typeof ChangesQuery>

export const MovedQuery = z.object({ type: z.enum(HANDLE_TYPES), handle: text(2000) })
export type MovedQuery = z.infer<typeof MovedQuery>

export const SitemapQuery = z.object({
  limit: whole(SITEMAP_SIZE).default(SITEMAP_SIZE),
  offset: whole(1e9).default(0),
})
export type SitemapQuery = z.infer<typeof SitemapQuery>
