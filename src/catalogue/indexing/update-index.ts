import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import { distinct } from "../../helpers/lists"
import { schedule } from "../../queue/queue"
import { wordsOf } from "../documents/describe-product"
import { type ProductDocument, readDocuments, toWordDocument } from "../documents/to-documents"
import { CATALOGUE_TASKS, PRODUCT_INDEX, WORD_INDEX } from "../names"
import { hasIndex } from "./index-state"

type Stored = Pick<ProductDocument, "id" | "product_id" | "digest">
type Difference = { written: ProductDocument[]; removed: Stored[]; productIds: string[] }

const PAGE = 1000
/** A task is dated back only this far: pg-boss counts its retention from that date, and would delete an older one. */
const CLOCK_SKEW_MS = 60_000

async function readStored(container: MedusaContainer, productIds: string[]): Promise<Stored[]> {
  const stored: Stored[] = []
  for (let found = PAGE; found === PAGE;) {
    const { hits } = await container.resolve(Modules.SEARCH).search({
      entity: PRODUCT_INDEX,
      fields: ["id", "product_id", "digest"],
      filters: { product_id: productIds },
      pagination: { skip: stored.length, take: PAGE, order: { id: "ASC" } },
      search_options: { count: "none" },
    })
    stored.push(...hits.map(({ document }) => document as Stored))
    found = hits.length
  }
  return stored
}

/** How the index differs from the catalogue for these products. */
export async function compareIndex(container: MedusaContainer, productIds: string[]): Promise<Difference> {
  const [wanted, stored] = await Promise.all([readDocuments(container, productIds), readStored(container, productIds)])
  const [wantedIds, digests] = [new Set(wanted.map(({ id }) => id)), new Set(stored.map(({ digest }) => digest))]
  const written = wanted.filter(({ digest }) => !digests.has(digest))
  const removed = stored.filter(({ id }) => !wantedIds.has(id))
  return { written, removed, productIds: distinct([...written, ...removed].map(({ product_id }) => product_id)) }
}

/** Only for the task of these products, which keeps two workers from writing one. Gives those that had changed. */
export async function updateIndex(container: MedusaContainer, productIds: string[]): Promise<string[]> {
  const search = container.resolve(Modules.SEARCH)
  const { written, removed, productIds: changed } = await compareIndex(container, productIds)
  // Words go first: once the documents are written, a repeat of this finds nothing to do.
  await search.upsertDocuments({ index: WORD_INDEX, documents: wordsOf(written).sort().map(toWordDocument) })
  await search.upsertDocuments({ index: PRODUCT_INDEX, documents: written })
  if (removed.length)
    await search.deleteDocuments({ index: PRODUCT_INDEX, filters: { id: removed.map(({ id }) => id) } })
  return changed
}

export async function queueForIndex(container: MedusaContainer, productIds: string[]): Promise<void> {
  if (!productIds.length || !hasIndex(container)) return
  const tasks = productIds.map((key) => ({ key }))
  // Unlike `enqueue`, this spends no time on a product that is waiting already, as most are during an import.
  await schedule(container, CATALOGUE_TASKS.INDEX, tasks, new Date(Date.now() - CLOCK_SKEW_MS))
}
