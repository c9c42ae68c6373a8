import { foldText } from "@helpers/search-text"
import { resizedUrl } from "../images"
import { categoryPath, productPath } from "../links"
import { cheapestVariant, hasPriceRange, priceLabel } from "../offers"
import { listCategories } from "./categories"
import { findProducts } from "./listing"
import { loadCards, pictureOf, type Product } from "./products"
import type { Market } from "./regions"

export type Suggestion = {
  kind: "category" | "product" | "search"
  label: string
  href: string
  note?: string
  picture?: string
}

const MAX_CATEGORIES = 3
const MAX_PRODUCTS = 5

async function suggestCategories(texts: string[]): Promise<Suggestion[]> {
  const wanted = texts.map(foldText).filter(Boolean)
  const place = (name: string): number =>
    Math.min(...wanted.map((text) => foldText(name).indexOf(text)).filter((at) => at >= 0))
  return (await listCategories())
    .map((category) => ({ ...category, at: place(category.name) }))
    .filter(({ at }) => Number.isFinite(at))
    .sort((one, other) => one.at - other.at)
    .slice(0, MAX_CATEGORIES)
    .map(({ name, handle }) => ({ kind: "category", label: name, href: categoryPath(handle), note: "Category" }))
}

async function toSuggestion(product: Product): Promise<Suggestion> {
  const cheapest = cheapestVariant(product)
  const price = cheapest && priceLabel(cheapest)?.current
  return {
    kind: "product",
    label: product.title,
    href: productPath(product.handle),
    note: price && hasPriceRange(product) ? `From ${price}` : price,
    picture: await resizedUrl(pictureOf(product), 96),
  }
}

export async function suggest(market: Market, q: string): Promise<Suggestion[]> {
  const {
    products,
    count,
    corrected_q = "",
  } = await findProducts(market, { q, sort: "relevance", limit: MAX_PRODUCTS })
  const [categories, cards] = await Promise.all([suggestCategories([q, corrected_q]), loadCards(market, products)])
  const all: Suggestion = {
    kind: "search",
    label: `See all ${count} results`,
    href: `/store?${new URLSearchParams({ q })}`,
  }
  const items = [...categories, ...(await Promise.all(cards.map(toSuggestion))), ...(count > MAX_PRODUCTS ? [all] : [])]
  return items.map((item) => ({ ...item, href: `/${market.countryCode}${item.href}` }))
}
