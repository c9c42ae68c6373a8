import { listAll } from "../backend"
import { amountOf, cheapestVariant } from "../offers"
import { remember } from "../remember"
import { authHeaders } from "../session"
import { listProducts, NEWEST_FIRST, pricingOf, type Product, type ProductFilter, type ProductPage } from "./products"
import type { Market } from "./regions"

export const PAGE_SIZE = 12
/** A scan of up to this many products is quick enough to repeat for each view. */
const ALWAYS_SCANNED = 500

export const SORTS = {
  featured: "Featured",
  newest: "Newest",
  price_asc: "Lowest price",
  price_desc: "Highest price",
  title: "Name",
}
export type Sort = keyof typeof SORTS

// "ranking" puts the highest ranking from ERPNext first, and otherwise the newest.
const ORDERS = { featured: "ranking", newest: NEWEST_FIRST, title: "title" }

export type SearchParams = Record<string, string | string[] | undefined>
export type ListingQuery = { q: string; sort: Sort; page: number }

export function readListingQuery(params: SearchParams): ListingQuery {
  const [q, sort, page] = [params.q, params.sort, params.page].map((value) => [value].flat()[0] ?? "")
  return {
    q: q
      .replace(/\p{Cc}/gu, " ")
      .trim()
      .slice(0, 200)
      .toWellFormed(),
    sort: Object.hasOwn(SORTS, sort) ? (sort as Sort) : "featured",
    page: /^[1-9]\d{0,6}$/.test(page) ? Number(page) : 1,
  }
}

type Priced = { id: string; amount?: number }

/** The backend cannot order by a calculated price, so this reads the price of every match. */
async function listPrices(market: Market, filter: ProductFilter): Promise<Priced[]> {
  const headers = await authHeaders()
  const query = { ...filter, ...pricingOf(market), order: NEWEST_FIRST, fields: "id,*variants.calculated_price" }
  const scan = async (): Promise<Priced[]> =>
    (await listAll<"products", Product>("/store/products", "products", { query, headers })).map((product) => {
      const variant = cheapestVariant(product)
      return { id: product.id, amount: variant && amountOf(variant) }
    })
  const { count } = await listProducts(market, { ...filter, limit: 1, fields: "id" })
  return count <= ALWAYS_SCANNED ? scan() : remember(`prices:${JSON.stringify([query, headers])}`, scan, 30_000)
}

async function listByPrice(market: Market, filter: ProductFilter, sign: 1 | -1, offset: number): Promise<ProductPage> {
  const all = await listPrices(market, filter)
  const rank = ({ amount }: Priced): number => (amount === undefined ? Number.MAX_VALUE : amount * sign)
  const ids = all
    .toSorted((one, other) => rank(one) - rank(other))
    .slice(offset, offset + PAGE_SIZE)
    .map(({ id }) => id)
  const { products } = ids.length ? await listProducts(market, { id: ids, limit: PAGE_SIZE }) : { products: [] }
  return { products: products.sort((one, other) => ids.indexOf(one.id) - ids.indexOf(other.id)), count: all.length }
}

export function loadListing(
  market: Market,
  scope: ProductFilter,
  { q, sort, page }: ListingQuery,
): Promise<ProductPage> {
  const filter = { ...scope, q: q || undefined }
  const offset = (page - 1) * PAGE_SIZE
  if (sort === "price_asc" || sort === "price_desc")
    return listByPrice(market, filter, sort === "price_asc" ? 1 : -1, offset)
  return listProducts(market, { ...filter, limit: PAGE_SIZE, offset, order: ORDERS[sort] })
}
