import { listCategories, topCategories } from "@/lib/data/categories"
import { findCollection } from "@/lib/data/collections"
import { listingPage } from "./listing-page"
import { movedOrMissing } from "./moved"
import type { CataloguePage } from "./types"

export async function collectionPage(handle: string): Promise<CataloguePage> {
  const { id, title } = (await findCollection(handle)) ?? (await movedOrMissing("collection", handle))
  const categories = await listCategories().then(topCategories, () => [])
  return listingPage({ page: "Collection", title, scope: { collection_id: id }, trail: [], categories })
}
