import { listCategories, topCategories } from "@/lib/data/categories"
import { getListingQuery, listingPage } from "./listing-page"
import type { CataloguePage } from "./types"

export async function storePage(): Promise<CataloguePage> {
  const [{ q }, categories] = await Promise.all([getListingQuery(), listCategories().then(topCategories, () => [])])
  return listingPage({ page: "Store", title: q ? `Results for “${q}”` : "All products", categories })
}
