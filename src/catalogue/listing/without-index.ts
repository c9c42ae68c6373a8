import type { MedusaContainer } from "@medusajs/framework/types"
import { select } from "../../database/select"
import {
  type ListedProduct,
  type ListingRequest,
  type ListingResponse,
  type ListingSort,
  MAX_PRICED_WITHOUT_INDEX,
} from "../../helpers/catalogue-api"
import { RANKING_KEY } from "../../helpers/ranking"
import { CATEGORY_FAMILY } from "../documents/read-categories"
import { lowestPrice, readPrices } from "../documents/read-prices"
import { readProducts } from "../documents/read-products"
import { IS_FOR_SALE } from "./for-sale"

const FEATURED = `metadata ->> '${RANKING_KEY}', id desc`
const ORDERS: Record<ListingSort, string> = {
  relevance: FEATURED,
  featured: FEATURED,
  newest: "id desc",
  oldest: "id",
  price_asc: "id desc",
  price_desc: "id desc",
  title: "lower(title), id desc",
}

const HAS_TEXT = `(strpos(lower(concat_ws(' ', title, subtitle, description)), lower(:q)) > 0 or exists (
  select from product_variant variant where variant.product_id = product.id and variant.deleted_at is null
    and strpos(lower(concat_ws(' ', sku, barcode, ean, upc)), lower(:q)) > 0))`
const IN_CATEGORY = `id in (select product_id from product_category_product where product_category_id in (${CATEGORY_FAMILY}))`

async function byPrice(
  container: MedusaContainer,
  matches: ListedProduct[],
  { region_id, sort }: ListingRequest,
): Promise<ListedProduct[]> {
  const products = await readProducts(
    container,
    matches.map(({ id }) => id),
  )
  const [prices] = await readPrices(container, products, region_id)
  const amounts = new Map(products.map((product) => [product.id, prices && lowestPrice(product, prices)]))
  const rank = ({ id }: ListedProduct): number => {
    const amount = amounts.get(id)
    return amount === undefined ? Number.MAX_VALUE : sort === "price_asc" ? amount : -amount
  }
  return matches.toSorted((one, other) => rank(one) - rank(other))
}

/** A plain listing from the catalogue's own tables, for while the index is being built or is switched off. */
export async function listWithoutIndex(
  container: MedusaContainer,
  channelIds: string[],
  request: ListingRequest,
): Promise<ListingResponse> {
  const { q = "", category_id = "", collection_id = "", sort, limit, offset } = request
  const conditions = [
    IS_FOR_SALE,
    q && HAS_TEXT,
    category_id && IN_CATEGORY,
    collection_id && "collection_id = :collection_id",
  ]
  const from = `from product where ${conditions.filter(Boolean).join(" and ")}`
  const values = { channelIds, q, category_id, collection_id }
  const list = (page: { limit: number; offset: number }): Promise<ListedProduct[]> =>
    select(container, `select id, handle ${from} order by ${ORDERS[sort]} limit :limit offset :offset`, {
      ...values,
      ...page,
    })

  const [{ count }] = await select<{ count: number }>(container, `select count(*)::int ${from}`, values)
  if (!sort.startsWith("price") || count > MAX_PRICED_WITHOUT_INDEX)
    return { products: await list({ limit, offset }), count, facets: [] }
  const sorted = await byPrice(container, await list({ limit: MAX_PRICED_WITHOUT_INDEX, offset: 0 }), request)
  return { products: sorted.slice(offset, offset + limit), count, facets: [] }
}
