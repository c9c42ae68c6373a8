import { TAGS } from "@helpers/cache-tags"
import type { HandleType, ListingRequest, ListingResponse } from "@helpers/catalogue-api"
import { cachedAnswer } from "../cache/cached"
import { type ListingQuery, PAGE_SIZE } from "../listing-query"
import { listCategories } from "./categories"
import { loadCards, pictureOf, type Product } from "./products"
import type { Market } from "./regions"

export type Scope = Pick<ListingRequest, "category_id" | "collection_id">
export type Listing = Omit<ListingResponse, "products"> & { products: Product[] }

/** Which products match, without their prices. It is the same for every visitor in a region. */
export function findProducts(
  { region }: Market,
  { filters = {}, ...request }: Omit<ListingRequest, "region_id" | "offset"> & { offset?: number },
): Promise<ListingResponse> {
  const query = { region_id: region.id, ...request, filters: JSON.stringify(filters) }
  return cachedAnswer<ListingResponse>("/store/catalogue/products", query, {
    tags: [TAGS.LISTINGS],
    isComplete: ({ index }) => index !== "building",
  })
}

export async function loadListing(market: Market, scope: Scope, query: ListingQuery): Promise<Listing> {
  const { q, sort, page, price_min, price_max } = query
  const { category: handles, ...filters } = query.filters
  const categories = handles ? await listCategories() : []
  const category = handles?.map((handle) => categories.find((each) => each.handle === handle)?.id ?? "none")
  const found = await findProducts(market, {
    ...{ ...scope, q: q || undefined, filters: { ...filters, ...(category && { category }) }, price_min, price_max },
    ...{ sort: sort === "featured" ? "relevance" : sort, limit: PAGE_SIZE, offset: (page - 1) * PAGE_SIZE },
    with_facets: true,
  })
  return { ...found, products: await loadCards(market, found.products) }
}

/** For each category, a picture to stand for it and how many products it holds. */
export async function categoryCovers(market: Market, ids: string[]): Promise<{ picture?: string; count: number }[]> {
  const lists = await Promise.all(
    ids.map((category_id) => findProducts(market, { category_id, sort: "oldest", limit: 3 })),
  )
  const cards = await loadCards(
    market,
    lists.flatMap(({ products }) => products),
  )
  return lists.map(({ products, count }) => {
    const own = products.flatMap(({ id }) => cards.find((card) => card.id === id) ?? [])
    return { picture: own.map(pictureOf).find(Boolean), count }
  })
}

/** Today's handle of what once had this one. No tag tells when that changes again, so neither it nor its page is kept. */
export async function findNewHandle(type: HandleType, handle: string): Promise<string | null> {
  if (handle.length > 2000) return null
  const reading = { tags: [], isComplete: () => false }
  return (await cachedAnswer<{ handle: string | null }>("/store/catalogue/moved", { type, handle }, reading)).handle
}
