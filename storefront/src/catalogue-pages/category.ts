import { ancestorsOf, categoryUnder, childrenOf, listCategories } from "@/lib/data/categories"
import { categoryPath } from "@/lib/links"
import { listingPage } from "./listing-page"
import { movedOrMissing, redirectTo } from "./moved"
import type { CataloguePage } from "./types"

export async function categoryPage(handle: string): Promise<CataloguePage> {
  const all = await listCategories()
  const category = all.find((each) => each.handle === handle)
  if (!category) {
    const child = categoryUnder(handle, all)
    return child ? redirectTo("category", child.handle) : movedOrMissing("category", handle)
  }
  return listingPage({
    page: "Category",
    title: category.name,
    description: category.description,
    scope: { category_id: category.id },
    trail: ancestorsOf(category, all).map((above) => ({ label: above.name, href: categoryPath(above.handle) })),
    categories: childrenOf(category, all),
  })
}
