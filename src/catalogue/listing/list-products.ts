import type { ISearchModuleService, MedusaContainer, SearchFilters, SearchOrderBy } from "@medusajs/framework/types"
import { MedusaError, Modules } from "@medusajs/framework/utils"
import type { ListedProduct, ListingRequest, ListingResponse, ListingSort } from "../../helpers/catalogue-api"
import { hasIndex } from "../indexing/index-state"
import { countFacets } from "./facets"
import { choicesOf, scopeOf } from "./filters"
import { EVERYTHING, findMatch, hasCode, type Match, queryFor } from "./match"
import { listWithoutIndex } from "./without-index"

type Order = Record<string, SearchOrderBy>

/** Ids grow with time and never tie, so pages neither repeat nor skip a product. */
const NEWEST: Order = { product_id: "DESC" }
const FEATURED: Order = { ranking: "ASC", ...NEWEST }
const ORDERS: Record<ListingSort, Order> = {
  relevance: FEATURED,
  featured: FEATURED,
  newest: NEWEST,
  oldest: { product_id: "ASC" },
  price_asc: { price: "ASC", ...NEWEST },
  price_desc: { price: "DESC", ...NEWEST },
  title: { name: "ASC", ...NEWEST },
}

/** Codes are unique, but for their case and punctuation. */
const MAX_EXACT = 20

async function readPage(
  search: ISearchModuleService,
  match: Match,
  filters: SearchFilters[],
  { q = "", sort, limit, offset }: ListingRequest,
): Promise<ListedProduct[]> {
  const isRanked = sort === "relevance" && Boolean(match.q)
  const order: Order = { ...(isRanked && { _score: "DESC" }), ...ORDERS[sort] }
  const read = async (more: SearchFilters[], skip: number, take: number): Promise<ListedProduct[]> => {
    const { hits } = await search.search({
      ...queryFor(match, [...filters, ...more]),
      pagination: { skip, take, order },
    })
    return hits.map(({ document }) => ({ id: String(document.product_id), handle: String(document.handle) }))
  }
  const exact = isRanked ? await read([hasCode(q)], 0, MAX_EXACT) : []
  if (!exact.length) return read([], offset, limit)
  const first = exact.slice(offset, offset + limit)
  const others = { product_id: { $nin: exact.map(({ id }) => id) } }
  return [...first, ...(await read([others], Math.max(0, offset - exact.length), limit - first.length))]
}

async function listFromIndex(
  search: ISearchModuleService,
  channelIds: string[],
  request: ListingRequest,
): Promise<ListingResponse> {
  const scope = scopeOf(channelIds, request)
  const match = request.q ? await findMatch(search, request.q, scope) : EVERYTHING
  if (!match) return { products: [], count: 0, facets: [] }

  const choices = choicesOf(channelIds, request)
  const filters = [...scope, ...[...choices.values()].flat()]
  const counting = request.with_facets
    ? countFacets(search, { match, scope, choices }, { channelId: channelIds[0], chosen: request.filters ?? {} })
    : search
        .search(queryFor(match, filters, { count: "exact" }))
        .then(({ metadata }) => ({ count: metadata.count ?? 0, facets: [] }))
  const [products, counts] = await Promise.all([readPage(search, match, filters, request), counting])
  return { products, ...counts, ...(match.isCorrected && { corrected_q: match.q }) }
}

/** Which of the published products in these sales channels a listing shows. Their prices come from Medusa's own route. */
export async function listProducts(
  container: MedusaContainer,
  channelIds: string[],
  request: ListingRequest,
): Promise<ListingResponse> {
  if (!hasIndex(container)) return { ...(await listWithoutIndex(container, channelIds, request)), index: "off" }
  try {
    return await listFromIndex(container.resolve(Modules.SEARCH), channelIds, request)
  } catch (error) {
    if (!MedusaError.isMedusaError(error) || error.type !== MedusaError.Types.NOT_FOUND) throw error
    return { ...(await listWithoutIndex(container, channelIds, request)), index: "building" }
  }
}
