import type { SearchFilters } from "@medusajs/framework/types"
import { IN_STOCK, type ListingRequest, SOLD_OUT } from "../../helpers/catalogue-api"
import { facetValue, STOCKED_IN } from "../documents/facet-values"

const anyOf = (group: string, values: string[]): SearchFilters => ({
  facets: { $overlaps: values.map((value) => facetValue(group, value)) },
})

/** The products of the page, whatever the shopper has filtered by. */
export function scopeOf(
  channelIds: string[],
  { region_id, category_id, collection_id }: ListingRequest,
): SearchFilters[] {
  return [
    { region_ids: { $contains: region_id }, channel_ids: { $overlaps: channelIds } },
    ...(category_id ? [anyOf("category", [category_id])] : []),
    ...(collection_id ? [{ collection_id }] : []),
  ]
}

function availability(channelId: string, values: string[]): SearchFilters[] {
  const [inStock, soldOut] = [IN_STOCK, SOLD_OUT].map((value) => values.includes(value))
  const stocked = anyOf(STOCKED_IN, [channelId])
  return inStock === soldOut ? [] : [inStock ? stocked : { $not: stocked }]
}

/** The shopper's filters, by group. Stock is that of the first channel. */
export function choicesOf(channelIds: string[], request: ListingRequest): Map<string, SearchFilters[]> {
  const { filters = {}, price_min, price_max } = request
  const choices = new Map<string, SearchFilters[]>()
  for (const [group, values] of Object.entries(filters).filter(([, some]) => some.length))
    choices.set(group, group === "availability" ? availability(channelIds[0], values) : [anyOf(group, values)])

  const bounds = [
    ...(price_min === undefined ? [] : [{ price: { $gte: price_min } }]),
    ...(price_max === undefined ? [] : [{ price: { $lte: price_max } }]),
  ]
  return bounds.length ? choices.set("price", [...(choices.get("price") ?? []), ...bounds]) : choices
}
