import type { ComponentConfig } from "@design/catalogue"
import { familyIds, findCategory, listCategories, topCategories } from "@/lib/data/categories"
import { categoryCover } from "@/lib/data/products"
import { categoryPath } from "@/lib/links"

export type CategoryTile = { label: string; href: string; picture?: string; count: number }

/** The chosen categories that still exist, or else the top ones. */
export async function categoryTiles({ items, limit }: ComponentConfig<"VtCategoryHighlight">): Promise<CategoryTile[]> {
  const chosen = items.filter(({ category }) => category)
  const all = await listCategories()
  const top = topCategories(all).slice(0, limit)
  const wanted = chosen.length > 0 ? chosen : top.map(({ handle }) => ({ category: handle, label: "", image: "" }))

  const tiles = wanted.map(async ({ category: handle, label, image }): Promise<CategoryTile[]> => {
    const category = await findCategory(handle)
    if (!category) return []
    const { picture, count } = await categoryCover(familyIds(category, all))
    return [{ label: label || category.name, href: categoryPath(handle), picture: image || picture, count }]
  })
  return (await Promise.all(tiles)).flat()
}
