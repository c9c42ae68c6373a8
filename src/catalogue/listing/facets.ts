import type { ISearchModuleService, SearchFilters, SearchResult } from "@medusajs/framework/types"
import {
  type Facet,
  FIXED_GROUPS,
  IN_STOCK,
  isFilterGroup,
  type ListingFilters,
  MAX_FILTER_GROUPS,
  MAX_FILTER_VALUES,
  SOLD_OUT,
} from "../../helpers/catalogue-api"
import { ANY_PRODUCT, splitFacetValue, STOCKED_IN } from "../documents/facet-values"
import { type Match, queryFor } from "./match"

type Counts = Map<string, Map<string, number>>
type Question = { match: Match; scope: SearchFilters[]; choices: Map<string, SearchFilters[]> }

/** The most common ones, over all groups. */
const MAX_COUNTED = 5000

const totalOf = (counts: Counts): number => counts.get(ANY_PRODUCT)?.get("") ?? 0

function toCounts({ facets }: SearchResult, channelId: string): Counts {
  const counts: Counts = new Map()
  for (const { value: joined, count } of facets?.facets.type === "value" ? facets.facets.values : []) {
    const [group, value] = splitFacetValue(joined)
    counts.set(group, (counts.get(group) ?? new Map<string, number>()).set(value, count))
  }
  const stocked = counts.get(STOCKED_IN)?.get(channelId) ?? 0
  const availability = new Map(Object.entries({ [IN_STOCK]: stocked, [SOLD_OUT]: totalOf(counts) - stocked }))
  return counts.set("availability", availability)
}

function toFacet(group: string, counts: Map<string, number> | undefined, chosen: string[] = []): Facet {
  // A storefront shows only some of the categories, and it alone knows which.
  const common = [...(counts ?? [])].slice(0, group === "category" ? undefined : MAX_FILTER_VALUES)
  const values = new Set([...common.map(([value]) => value), ...chosen])
  return { group, values: [...values].map((value) => ({ value, count: counts?.get(value) ?? 0 })) }
}

const coverage = ({ values }: Facet): number => values.reduce((sum, { count }) => sum + count, 0)

/** A group's counts leave out its own filter, so that they say what ticking one more of its values would add. */
export async function countFacets(
  search: ISearchModuleService,
  { match, scope, choices }: Question,
  { channelId, chosen }: { channelId: string; chosen: ListingFilters },
): Promise<{ count: number; facets: Facet[] }> {
  const groups = [...choices.keys()]
  const queries = [undefined, ...groups].map((leftOut) => {
    const filters = [...scope, ...groups.flatMap((group) => (group === leftOut ? [] : (choices.get(group) ?? [])))]
    return queryFor(match, filters, { facets: [{ field: "facets", limit: MAX_COUNTED }] })
  })
  const [all, ...without] = (await search.searchMany(queries)).map((result) => toCounts(result, channelId))
  const facetOf = (group: string): Facet =>
    toFacet(group, (without[groups.indexOf(group)] ?? all).get(group), chosen[group])

  const isChosen = ({ group }: Facet): number => Number(choices.has(group))
  const attributes = [...new Set([...groups, ...all.keys()])]
    .filter((group) => isFilterGroup(group) && !FIXED_GROUPS.includes(group))
    .map(facetOf)
    .sort((one, other) => isChosen(other) - isChosen(one) || coverage(other) - coverage(one))
    .slice(0, MAX_FILTER_GROUPS)
    .sort((one, other) => one.group.localeCompare(other.group))
  const facets = [...FIXED_GROUPS.map(facetOf), ...attributes].filter(({ values }) => values.length)
  return { count: totalOf(all), facets }
}
