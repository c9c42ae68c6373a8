import { isDeepStrictEqual } from "node:util"
import { distinct } from "../../../helpers/lists"
import { htmlToText } from "../../client/html"
import { RANKING_KEY, toRankingKey } from "../../../helpers/ranking"
import { isItemListing } from "../source/names"
import type { GroupIds, ShopProduct, ShopRules, Task, WantedProduct } from "./types"

export type Content = {
  title: string
  status: "published" | "draft"
  description: string | null
  origin_country: string | null
  collection_id: string | null
  thumbnail: string | null
  weight: number | null
  hs_code: string | null
  metadata: Record<string, unknown>
}

const OPTIONAL = ["description", "origin_country", "collection_id", "thumbnail", "weight", "hs_code"] as const
const METADATA = "metadata."

/** A plain Item has nothing for these keys. A product starts with them, and they are the merchant's from then on. */
const WEBSITE_KEYS = ["short_description", "ranking", RANKING_KEY, "specifications"]

export function filledFields(content: Content, { fields }: WantedProduct): string[] {
  return [...OPTIONAL.filter((field) => content[field] !== null), ...Object.keys(fields).map((key) => METADATA + key)]
}

/** The value, if all of the variants have the same. */
function sharedValue<Value>(values: (Value | undefined)[]): Value | null {
  return new Set(values).size === 1 ? (values[0] ?? null) : null
}

const asText = (value: unknown): unknown =>
  typeof value === "string" && /^<(div|p)\b/.test(value) ? htmlToText(value) || null : value

/** `pictures` are the URLs of the copies. */
export function toContent(wanted: WantedProduct, { collection_id }: GroupIds, pictures: string[]): Content {
  return {
    title: wanted.title,
    status: wanted.published ? "published" : "draft",
    description: htmlToText(wanted.description) || null,
    origin_country: wanted.origin_country,
    collection_id,
    thumbnail: pictures[0] ?? null,
    weight: sharedValue(wanted.variants.map(({ details }) => details.weight)),
    hs_code: sharedValue(wanted.variants.map(({ details }) => details.hs_code)),
    metadata: {
      ...Object.fromEntries(Object.entries(wanted.fields).map(([key, value]) => [key, asText(value)])),
      UOM: wanted.uom,
      item_code: wanted.item_code,
      short_description: htmlToText(wanted.short_description) || null,
      ranking: wanted.ranking,
      [RANKING_KEY]: toRankingKey(wanted.ranking),
      brand_name: wanted.brand,
      specifications: wanted.specifications
        .map(({ label, description }) => ({ label: htmlToText(label), description: htmlToText(description) }))
        .filter(({ label, description }) => label || description),
    },
  }
}

/** The sync's entries and then the merchant's own, or undefined if that is what the product has. */
function replaceOwn(current: string[], before: (string | null)[], now: (string | null)[]): string[] | undefined {
  const next = distinct([...now, ...current.filter((entry) => !before.includes(entry))])
  return isDeepStrictEqual(next.toSorted(), current.toSorted()) ? undefined : next
}

function metadataChanges(current: Content["metadata"], wanted: Content["metadata"], task: Task): [string, unknown][] {
  const isPlain = isItemListing(task.wanted.listing)
  const changed = Object.entries(wanted).filter(([key, value]) =>
    isPlain && WEBSITE_KEYS.includes(key) ? !(key in current) : !isDeepStrictEqual(current[key] ?? null, value),
  )
  const emptied = (task.applied?.filled ?? [])
    .flatMap((field) => (field.startsWith(METADATA) ? field.slice(METADATA.length) : []))
    .filter((key) => key in current && !(key in wanted))
  // An empty text removes the key.
  return [...changed, ...emptied.map((key): [string, unknown] => [key, ""])]
}

/** Only what differs. An empty field in ERPNext erases what ERPNext once put there, never what the merchant wrote. */
export function contentChanges(
  product: ShopProduct,
  content: Content,
  pictures: string[],
  task: Task,
): Record<string, unknown> {
  const { applied, group, furtherCategoryIds, wanted } = task
  const { metadata, ...fields } = content
  const changes: Record<string, unknown> = {}
  for (const [field, value] of Object.entries(fields)) {
    const isOwn = value !== null || applied?.filled.includes(field)
    if (isOwn && product[field as keyof typeof fields] !== value) changes[field] = value
  }
  // The code of a renamed Item may be given to another.
  if (isItemListing(product.external_id ?? "") && product.external_id !== wanted.listing)
    changes.external_id = wanted.listing
  const keys = metadataChanges(product.metadata ?? {}, metadata, task)
  if (keys.length) changes.metadata = Object.fromEntries(keys)

  const categoryIds = replaceOwn(
    product.categories.map(({ id }) => id),
    [applied?.category_id ?? null, ...(applied?.further_category_ids ?? [])],
    [group.category_id, ...furtherCategoryIds],
  )
  if (categoryIds) changes.category_ids = categoryIds
  const images = product.images.toSorted((a, b) => a.rank - b.rank)
  const urls = replaceOwn(
    images.map(({ url }) => url),
    applied?.pictures ?? [],
    pictures,
  )
  if (urls) changes.images = urls.map((url) => ({ id: images.find((image) => image.url === url)?.id, url }))
  return changes
}

/** The settings reach a product at its first sync and when they change. In between, it is the merchant's to arrange. */
export function placementChanges(
  product: ShopProduct,
  shop: ShopRules,
  { wanted, applied, afresh }: Task,
  shared: boolean,
): Record<string, unknown> {
  const isDue = (setting: keyof ShopRules): boolean => afresh || applied?.[setting] !== shop[setting]
  const changes: Record<string, unknown> = {}
  if (!shared && isDue("discountable") && product.discountable !== shop.discountable)
    changes.discountable = shop.discountable

  const current = distinct(product.sales_channels ?? []).map(({ id }) => id)
  const channels = isDue("channel") && replaceOwn(current, [applied?.channel ?? null], [shop.channel])
  if (channels) changes.sales_channels = channels.map((id) => ({ id }))
  const profile = product.shipping_profile?.id
  if (wanted.isService) {
    const isOwn = profile === shop.profile || (profile && profile === applied?.profile)
    if (isOwn && !shared && (afresh || (applied && !applied.isService))) changes.shipping_profile_id = null
  } else if (!profile || (profile !== shop.profile && profile === applied?.profile)) {
    changes.shipping_profile_id = shop.profile
  }
  return changes
}
