import { createHash } from "node:crypto"
import type { MedusaContainer } from "@medusajs/framework/types"
import { distinct } from "../../helpers/lists"
import { RANKING_KEY } from "../../helpers/ranking"
import { foldText, nearForms } from "../../helpers/search-text"
import { describeProduct, type Description } from "./describe-product"
import { ANY_PRODUCT, facetValue, priceRange, STOCKED_IN } from "./facet-values"
import { readCategoryTrails } from "./read-categories"
import { lowestPrice, readPrices, type RegionPrices } from "./read-prices"
import { readProducts, type SourceProduct } from "./read-products"

/** A product as some regions see it. An engine sorts by one number, so each price of a product has its own document. */
export type ProductDocument = Description & {
  id: string
  product_id: string
  handle: string
  region_ids: string[]
  channel_ids: string[]
  collection_id: string | null
  price: number | null
  name: string
  ranking: string
  /** Tells whether anything else in the document has changed. */
  digest: string
}

export type WordDocument = { id: string; near: string[] }

/** Sorts after every ranking of ERPNext's. */
const UNRANKED = "s"

function offerIn(product: SourceProduct, prices: RegionPrices): { price: number | null; facets: string[] } {
  const price = lowestPrice(product, prices)
  if (price === undefined) return { price: null, facets: [] }
  const priced = product.variants.filter(({ price_set_id }) => prices.amounts.has(price_set_id ?? ""))
  const channels = distinct(priced.flatMap(({ stocked_in }) => stocked_in)).sort()
  return {
    price,
    facets: [facetValue("price", priceRange(price)), ...channels.map((id) => facetValue(STOCKED_IN, id))],
  }
}

function documentsOf(product: SourceProduct, description: Description, regions: RegionPrices[]): ProductDocument[] {
  const { id, handle, channel_ids, collection_id, metadata } = product
  const ranking = metadata?.[RANKING_KEY]
  const alike = Map.groupBy(regions, (prices) => JSON.stringify(offerIn(product, prices)))
  return [...alike.values()].map((some, index) => {
    const { price, facets } = offerIn(product, some[0])
    const content = {
      ...description,
      id: `${id}-${index}`,
      product_id: id,
      handle,
      region_ids: some.map(({ regionId }) => regionId),
      channel_ids,
      collection_id,
      price,
      name: foldText(product.title).slice(0, 200).toWellFormed(),
      ranking: typeof ranking === "string" ? ranking : UNRANKED,
      facets: [ANY_PRODUCT, ...description.facets, ...facets],
    }
    return { ...content, digest: createHash("sha256").update(JSON.stringify(content)).digest("base64url").slice(0, 16) }
  })
}

export async function describeProducts(container: MedusaContainer, products: SourceProduct[]): Promise<Description[]> {
  const trails = await readCategoryTrails(container, distinct(products.flatMap(({ category_ids }) => category_ids)))
  return products.map((product) =>
    describeProduct(
      product,
      product.category_ids.flatMap((id) => trails.get(id) ?? []),
    ),
  )
}

/** What the index should hold for these products. A draft and a deleted product have no document. */
export async function readDocuments(container: MedusaContainer, productIds: string[]): Promise<ProductDocument[]> {
  const products = await readProducts(container, productIds)
  if (!products.length) return []
  const [descriptions, regions] = await Promise.all([
    describeProducts(container, products),
    readPrices(container, products),
  ])
  return products.flatMap((product, index) => documentsOf(product, descriptions[index], regions))
}

export function toWordDocument(word: string): WordDocument {
  return { id: word, near: nearForms(word) }
}
