import type { ComponentConfig } from "@design/catalogue"
import { distinct } from "@helpers/lists"
import { type Collection, listCollections, matchCollection } from "@/lib/data/collections"
import { findProducts } from "@/lib/data/listing"
import { loadCards, type Product } from "@/lib/data/products"
import type { Market } from "@/lib/data/regions"
import { collectionPath } from "@/lib/links"

type Config = ComponentConfig<"VtFeaturedProducts">
export type ProductRow = { heading: string; href: string; products: Product[] }

/** A request with prices costs little more for many products than for few, so all rows share one. */
async function collectionRows(collections: Collection[], { limit }: Config, market: Market): Promise<ProductRow[]> {
  const rows = await Promise.all(
    collections.map(({ id }) => findProducts(market, { collection_id: id, sort: "newest", limit })),
  )
  const cards = await loadCards(
    market,
    rows.flatMap(({ products }) => products),
  )
  return collections.map(({ title, handle }, index) => ({
    heading: title,
    href: collectionPath(handle),
    products: cards.filter((card) => rows[index].products.some(({ id }) => id === card.id)),
  }))
}

async function newestRow({ limit }: Config, market: Market): Promise<ProductRow> {
  const { products } = await findProducts(market, { sort: "newest", limit })
  return { heading: "New arrivals", href: "/store", products: await loadCards(market, products) }
}

async function pickedRow(config: Config, market: Market): Promise<ProductRow> {
  const picked = distinct(config.products.map(({ product }) => product)).map((handle) => ({ handle }))
  return { heading: "Featured", href: "/store", products: await loadCards(market, picked) }
}

async function allRows(config: Config, market: Market): Promise<ProductRow[]> {
  if (config.source === "newest") return [await newestRow(config, market)]
  if (config.source === "picked") return [await pickedRow(config, market)]
  if (config.title.trim()) {
    const collection = await matchCollection(config.title)
    return collection ? collectionRows([collection], config, market) : []
  }
  const collections = (await listCollections()).slice(0, config.rows)
  const rows = await collectionRows(collections, config, market)
  // A new shop has products before it has collections.
  return rows.some(({ products }) => products.length > 0) ? rows : [await newestRow(config, market)]
}

export async function productRows(config: Config, market: Market): Promise<ProductRow[]> {
  return (await allRows(config, market)).filter(({ products }) => products.length > 0)
}
