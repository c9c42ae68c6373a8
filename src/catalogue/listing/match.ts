import type { ISearchModuleService, SearchFilters, SearchOptions, SearchQuery } from "@medusajs/framework/types"
import { isCorrectable, nearForms, queryTerms } from "../../helpers/search-text"
import { codeOf } from "../documents/describe-product"
import { PRODUCT_INDEX, WORD_INDEX } from "../names"

/** A way to look for what the shopper typed. */
export type Match = { q?: string; filters: SearchFilters[]; isCorrected?: boolean }

export const EVERYTHING: Match = { filters: [] }

const MAX_TERMS = 20
const MAX_CORRECTED_TERMS = 6
/** One letter makes "jar" of "jam". */
const MIN_CORRECTED_LETTERS = 4
const MAX_SPELLINGS = 8

export function queryFor({ q, filters }: Match, others: SearchFilters[], options: SearchOptions = {}): SearchQuery {
  return {
    entity: PRODUCT_INDEX,
    fields: ["product_id", "handle"],
    filters: { ...(q && { q }), $and: [...filters, ...others] },
    pagination: { take: 0 },
    search_options: { count: "none", ...(q && { match_strategy: "last" }), ...options },
  }
}

export function hasCode(text: string): SearchFilters {
  return { codes: { $contains: codeOf(text) } }
}

/** The term itself, then the catalogue's words that are one typo from it. A known word needs no other spelling. */
async function spellingsOf(search: ISearchModuleService, term: string): Promise<string[]> {
  if (term.length < MIN_CORRECTED_LETTERS || !isCorrectable(term)) return [term]
  const { hits } = await search.search({
    entity: WORD_INDEX,
    fields: ["id"],
    filters: { near: { $overlaps: nearForms(term) } },
    pagination: { take: 50 },
    search_options: { count: "none" },
  })
  const words = hits.map(({ id }) => id)
  // The first letter is seldom the mistyped one.
  const likely = words.toSorted((one, other) => Number(other[0] === term[0]) - Number(one[0] === term[0]))
  return words.includes(term) ? [term] : [...likely, term]
}

/**
 * The engine's own typo tolerance is not used: PostgreSQL's compares the text with every product, and takes a third of
 * the letters for a match.
 */
async function corrections(search: ISearchModuleService, terms: string[]): Promise<Match[]> {
  if (terms.length > MAX_CORRECTED_TERMS) return []
  const spellings = await Promise.all(terms.map((term) => spellingsOf(search, term)))
  const phrases = spellings.reduce<string[][]>(
    (starts, words) => starts.flatMap((start) => words.map((word) => [...start, word])).slice(0, MAX_SPELLINGS),
    [[]],
  )
  return phrases.map((words) => ({ q: words.join(" "), filters: [], isCorrected: true }))
}

async function firstWithHits(
  search: ISearchModuleService,
  matches: Match[],
  scope: SearchFilters[],
): Promise<Match | undefined> {
  const results = await search.searchMany(matches.map((match) => queryFor(match, scope, { count: "exact" })))
  return matches.find((_, index) => results[index].metadata.count)
}

/** The strictest way that finds something: the words, a code, part of a name such as "kanne" in "Teekanne", a typo. */
export async function findMatch(
  search: ISearchModuleService,
  text: string,
  scope: SearchFilters[],
): Promise<Match | undefined> {
  const terms = queryTerms(text).slice(0, MAX_TERMS)
  if (!terms.length) return undefined
  const inName = { filters: terms.map((term) => ({ name: { $like: `%${term}%` } })) }
  return (
    (await firstWithHits(search, [{ q: terms.join(" "), filters: [] }, { filters: [hasCode(text)] }], scope)) ??
    (await firstWithHits(search, [inName, ...(await corrections(search, terms))], scope))
  )
}
