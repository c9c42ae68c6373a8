import type { MedusaContainer, SearchMutation, SearchSeedContext } from "@medusajs/framework/types"
import { chunks, distinct } from "../../helpers/lists"
import { catalogueOf } from "../../modules/catalogue"
import { wordsOf } from "../documents/describe-product"
import { allProductIds, readProducts } from "../documents/read-products"
import { describeProducts, readDocuments, toWordDocument } from "../documents/to-documents"
import { BATCH_SIZE } from "../names"

/** Medusa fills a new version of an index, and then asks for what has changed since it began. */
async function* idsToSeed(container: MedusaContainer, since?: Date, after?: string): AsyncGenerator<string[]> {
  if (!since) return yield* allProductIds(container, BATCH_SIZE, after)
  const changes = await catalogueOf(container).listCatalogueChanges({ created_at: { $gte: since } })
  yield* chunks(distinct(changes.flatMap(({ product_ids }) => product_ids)), BATCH_SIZE)
}

export async function* seedProducts(
  container: MedusaContainer,
  { catchup, last_key }: SearchSeedContext,
): AsyncGenerator<SearchMutation[]> {
  // An interrupted run may have stopped between two documents of one product, so this goes on from just before it.
  const after = last_key?.replace(/.-\d+$/, "")
  for await (const ids of idsToSeed(container, catchup?.since, after)) {
    const documents = await readDocuments(container, ids)
    if (catchup) yield [{ action: "delete", filters: { product_id: ids } }]
    yield [{ action: "upsert", documents }]
  }
}

export async function* seedWords(
  container: MedusaContainer,
  { catchup }: SearchSeedContext,
): AsyncGenerator<SearchMutation[]> {
  const seen = new Set<string>()
  for await (const ids of idsToSeed(container, catchup?.since)) {
    const words = wordsOf(await describeProducts(container, await readProducts(container, ids)))
    yield [{ action: "upsert", documents: words.filter((word) => !seen.has(word)).map(toWordDocument) }]
    for (const word of words) seen.add(word)
  }
}
