import { isDeepStrictEqual } from "node:util"
import { distinct } from "../../../helpers/lists"
import { htmlToText } from "../../client/html"
import { RANKING_KEY, toRankingKey } from "../ranking"
import type { GroupIds, ShopProduct, ShopRules, Task, WantedProduct } from "./types"

export type Content = {
  title: string
  status: "published" | "draft"
  description: string | null
  origin_country: string | null
  collection_id: string | null
  thumbnail: string | null
  metadata: Record<string, unknown>
}

const OPTIONAL = ["description", "origin_country", "collection_id", "thumbnail"] as const

export const filledFields = (content: Content): string[] => OPTIONAL.filter((field) => content[field] !== null)

/** `pictures` are the URLs of the copies. */
export function toContent(wanted: WantedProduct, { collection_id }: GroupIds, pictures: string[]): Content {
  return {
    title: wanted.title,
    status: wanted.published ? "published" : "draft",
    description: htmlToText(wanted.description) || null,
    origin_country: wanted.origin_country,
    collection_id,
    thumbnail: pictures[0] ?? null,
    metadata: {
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

/** Only what differs. An empty field in ERPNext erases what ERPNext once put there, never what the merchant wrote. */
export function contentChanges(
  product: ShopProduct,
  content: Content,
  pictures: string[],
  { applied, group }: Task,
): Record<string, unknown> {
  const { metadata, ...fields } = content
  const changes: Record<string, unknown> = {}
  for (const [field, value] of Object.entries(fields)) {
    const isOwn = value !== null || applied?.filled.includes(field)
    if (isOwn && product[field as keyof typeof fields] !== value) changes[field] = value
  }
  const keys = Object.entries(metadata).filter(
    ([key, value]) => !isDeepStrictEqual(product.metadata?.[key] ?? null, value),
  )
  if (keys.length) changes.metadata = Object.fromEntries(keys)

  const categoryIds = replaceOwn(
    product.categories.map(({ id }) => id),
    [applied?.category_id ?? null],
    [group.category_id],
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
  { applied, afresh }: Task,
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
  if (!profile || (profile !== shop.profile && profile === applied?.profile)) changes.shipping_profile_id = shop.profile
  return changes
}
