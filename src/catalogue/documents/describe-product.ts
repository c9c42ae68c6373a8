import { ATTRIBUTE_PREFIX } from "../../helpers/catalogue-api"
import { distinct } from "../../helpers/lists"
import { foldText, indexTerms, isCorrectable } from "../../helpers/search-text"
import { facetValue } from "./facet-values"
import type { SourceCategory } from "./read-categories"
import type { SourceProduct } from "./read-products"

/** What a product is found and filtered by, in every region alike. */
export type Description = { title: string; keywords: string; details: string; codes: string[]; facets: string[] }

/** Longer text makes a sentence, not a filter. */
const MAX_FACET_LENGTH = 60
/** Every listing reads past this text, and PostgreSQL refuses more than a megabyte of it. */
const MAX_TERMS = 400
const MAX_TERM_LENGTH = 100
/** What Medusa's admin calls the option of a product that has none. */
const NO_OPTION = "Default option"

const tidy = (value: unknown): string => (typeof value === "string" ? value.replace(/\s+/g, " ").trim() : "")

function attributesOf({ variants, material, metadata }: SourceProduct): string[][] {
  const specifications: ({ label?: unknown; description?: unknown } | null)[] = Array.isArray(metadata?.specifications)
    ? metadata.specifications
    : []
  return [
    ...variants.flatMap(({ options }) => options ?? []).filter(([name]) => name !== NO_OPTION),
    ["Material", material],
    ...specifications.map((row) => [row?.label, row?.description]),
  ].map((pair) => pair.map(tidy))
}

function termsIn(texts: (string | null)[]): string {
  const terms = distinct(indexTerms(distinct(texts).join(" ")))
  return terms
    .filter((term) => term.length <= MAX_TERM_LENGTH)
    .slice(0, MAX_TERMS)
    .join(" ")
}

/** An SKU or barcode, however it was typed. */
export function codeOf(text: string): string {
  return foldText(text).replaceAll(" ", "")
}

export function describeProduct(product: SourceProduct, categories: SourceCategory[]): Description {
  const { subtitle, description, type, collection, tags, variants, metadata } = product
  const brand = tidy(metadata?.brand_name)
  const attributes = attributesOf(product)
  const codes = distinct(variants.flatMap((variant) => variant.codes))
  const named = [["brand", brand], ...attributes.map(([name, value]) => [name && ATTRIBUTE_PREFIX + name, value])]
  const filters = named.filter((pair) => pair.every((part) => part && part.length <= MAX_FACET_LENGTH))
  const values = attributes.map(([, value]) => value)
  return {
    title: termsIn([product.title]),
    keywords: termsIn([brand, subtitle, type, collection, ...tags, ...categories.map(({ name }) => name), ...values]),
    details: [termsIn(codes), termsIn([description])].join(" ").trim(),
    codes: distinct(codes.map(codeOf)),
    facets: distinct([
      ...categories.map(({ id }) => facetValue("category", id)),
      ...filters.map(([group, value]) => facetValue(group, value)),
    ]),
  }
}

/** The words that a typo may be corrected to. */
export function wordsOf(descriptions: Pick<Description, "title" | "keywords">[]): string[] {
  return distinct(descriptions.flatMap(({ title, keywords }) => `${title} ${keywords}`.split(" "))).filter(
    isCorrectable,
  )
}
