import { productTag, TAGS } from "@helpers/cache-tags"
import { chunks, indexBy } from "@helpers/lists"
import type { HttpTypes } from "@medusajs/types"
import { cachedAnswer } from "../cache/cached"
import { asCustomer, getAuthToken } from "../session"
import type { Market } from "./regions"

export type Product = HttpTypes.StoreProduct
export type ProductPage = { products: Product[]; count: number }

type ProductQuery = { id?: string[]; handle?: string | string[]; limit: number; fields?: string }

// Medusa gives a variant's metadata, which names its sales unit, only with all of its fields.
const OFFER_FIELDS = "*variants,variants.inventory_quantity,*variants.calculated_price"
const CARD_FIELDS = `id,title,subtitle,handle,thumbnail,images.url,images.rank,${OFFER_FIELDS}`
const DETAIL_FIELDS = "*variants.calculated_price,+variants.inventory_quantity,+metadata"

/** As many as fit in an address, and as Next takes tags, with room to spare. */
const AT_ONCE = 100

function withPricing({ region, countryCode }: Market, query: ProductQuery): Record<string, unknown> {
  return { fields: CARD_FIELDS, region_id: region.id, country_code: countryCode, ...query }
}

/** Never cached: prices and stock are those of this moment, for this customer. */
export function listProducts(market: Market, query: ProductQuery): Promise<ProductPage> {
  return asCustomer("/store/products", { query: withPricing(market, query) })
}

/** Guests share one answer. A customer may have prices of their own. */
async function listToShow(market: Market, query: ProductQuery, handles: string[]): Promise<ProductPage> {
  if (await getAuthToken()) return listProducts(market, query)
  return cachedAnswer("/store/products", withPricing(market, query), {
    tags: [TAGS.PRODUCTS, ...handles.map(productTag)],
  })
}

/** What cards need, in the given order. Those that are no longer sold are left out. */
export async function loadCards(market: Market, wanted: { id?: string; handle: string }[]): Promise<Product[]> {
  const parts = chunks(wanted, AT_ONCE).map((some) => {
    const [id, handle] = [some.flatMap((each) => each.id ?? []), some.map((each) => each.handle)]
    // Ids are shorter.
    return listToShow(market, { ...(id.length === some.length ? { id } : { handle }), limit: some.length }, handle)
  })
  const found = (await Promise.all(parts)).flatMap(({ products }) => products)
  const [byId, byHandle] = [indexBy(found, ({ id }) => id), indexBy(found, ({ handle }) => handle)]
  return wanted.flatMap(({ id, handle }) => (id ? byId.get(id) : byHandle.get(handle)) ?? [])
}

export async function findProductToShow(market: Market, handle: string): Promise<Product | undefined> {
  return (await listToShow(market, { handle, limit: 1, fields: DETAIL_FIELDS }, [handle])).products[0]
}

/** Never cached. */
export async function findProduct(market: Market, handle: string): Promise<Product | undefined> {
  return (await listProducts(market, { handle, limit: 1, fields: DETAIL_FIELDS })).products[0]
}

export function pictureOf({ thumbnail, images }: Product): string | undefined {
  return thumbnail || images?.toSorted((one, other) => one.rank - other.rank)[0]?.url
}
