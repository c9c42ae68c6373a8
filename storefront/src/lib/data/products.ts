import type { HttpTypes } from "@medusajs/types"
import { cache } from "react"
import { backend } from "../backend"
import { remember } from "../remember"
import { asCustomer } from "../session"
import type { Market } from "./regions"

export type Product = HttpTypes.StoreProduct
export type ProductPage = { products: Product[]; count: number }

export type ProductFilter = {
  id?: string[]
  handle?: string | string[]
  q?: string
  collection_id?: string
  category_id?: string[]
}
type ProductQuery = ProductFilter & { limit: number; offset?: number; order?: string; fields?: string }

// Medusa gives a variant's metadata, which names its sales unit, only with all of its fields.
const OFFER_FIELDS = "*variants,variants.inventory_quantity,*variants.calculated_price"
const CARD_FIELDS = `id,title,subtitle,handle,thumbnail,images.url,images.rank,${OFFER_FIELDS}`
const DETAIL_FIELDS = "*variants.calculated_price,+variants.inventory_quantity,+metadata"

/** Ids grow with time and never tie, so pages neither repeat nor skip products that were created together. */
export const NEWEST_FIRST = "-id"

export function pricingOf({ region, countryCode }: Market): { region_id: string; country_code: string } {
  return { region_id: region.id, country_code: countryCode }
}

/** Never cached: prices and stock are those of this moment, for this customer. */
export function listProducts(market: Market, query: ProductQuery): Promise<ProductPage> {
  return asCustomer("/store/products", {
    query: { fields: CARD_FIELDS, order: NEWEST_FIRST, ...pricingOf(market), ...query },
  })
}

/** As many ids as fit in an address with room to spare. */
const IDS_AT_ONCE = 100

/**
 * The newest products of each collection. A request with prices costs about five times one without, and little more for
 * many products than for few. So this asks for each collection's ids, and then for all their prices together.
 */
export async function listByCollection(market: Market, collectionIds: string[], limit: number): Promise<Product[][]> {
  if (collectionIds.length === 1)
    return [(await listProducts(market, { collection_id: collectionIds[0], limit })).products]

  const idsIn = async (collection_id: string): Promise<string[]> => {
    const query = { collection_id, limit, fields: "id", order: NEWEST_FIRST }
    return (await asCustomer<ProductPage>("/store/products", { query })).products.map(({ id }) => id)
  }
  const rows = await Promise.all(collectionIds.map(idsIn))
  const parts = Map.groupBy(rows.flat(), (_, index) => Math.floor(index / IDS_AT_ONCE))
  const pages = await Promise.all([...parts.values()].map((id) => listProducts(market, { id, limit: id.length })))
  const found = new Map(pages.flatMap(({ products }) => products).map((product) => [product.id, product]))
  return rows.map((ids) => ids.flatMap((id) => found.get(id) ?? []))
}

export const findProduct = cache(async (market: Market, handle: string): Promise<Product | undefined> => {
  return (await listProducts(market, { handle, limit: 1, fields: DETAIL_FIELDS })).products[0]
})

export function pictureOf({ thumbnail, images }: Product): string | undefined {
  return thumbnail || images?.toSorted((one, other) => one.rank - other.rank)[0]?.url
}

/** A picture to stand for these categories, and how many products they hold. */
export function categoryCover(categoryIds: string[]): Promise<{ picture?: string; count: number }> {
  return remember(`cover:${categoryIds[0]}`, async () => {
    const query = { category_id: categoryIds, fields: "id,thumbnail,images.url,images.rank", order: "id", limit: 5 }
    const { products, count } = await backend<ProductPage>("/store/products", { query })
    return { picture: products.map(pictureOf).find(Boolean), count }
  })
}
