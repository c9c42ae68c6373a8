import type { ComponentConfig } from "@design/catalogue"
import { type Collection, listCollections, matchCollection } from "@/lib/data/collections"
import { listByCollection, listProducts, type Product } from "@/lib/data/products"
import type { Market } from "@/lib/data/regions"
import { collectionPath } from "@/lib/links"

type Config = ComponentConfig<"VtFeaturedProducts">
export type ProductRow = { heading: string; href: string; products: Product[] }

async function collectionRows(collections: Collection[], { limit }: Config, market: Market): Promise<ProductRow[]> {
  const ids = collections.map(({ id }) => id)
  const rows = await listByCollection(market, ids, limit)
  return collections.map(({ title, handle }, index) => ({
    heading: title,
    href: collectionPath(handle),
    products: rows[index],
  }))
}

async function newestRow({ limit }: Config, market: Market): Promise<ProductRow> {
  return { heading: "New arrivals", href: "/store", products: (await listProducts(market, { limit })).products }
}

async function pickedRow(config: Config, market: Market): Promise<ProductRow> {
  const handle = [...new Set(config.products.map(({ product }) => product).filter(Boolean))]
  const found = handle.length > 0 ? (await listProducts(market, { handle, limit: handle.length })).products : []
  const products = handle.flatMap((wanted) => found.filter((product) => product.handle === wanted))
  return { heading: "Featured", href: "/store", products }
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
