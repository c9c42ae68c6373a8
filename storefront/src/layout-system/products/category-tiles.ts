import type { ComponentConfig } from "@design/catalogue"
import { listCategories, topCategories } from "@/lib/data/categories"
import { categoryCovers } from "@/lib/data/listing"
import { categoryPath } from "@/lib/links"
import { getMarket } from "@/lib/visit"

export type CategoryTile = { label: string; href: string; picture?: string; count: number }

/** The chosen categories that still exist, or else the top ones. */
export async function categoryTiles({ items, limit }: ComponentConfig<"VtCategoryHighlight">): Promise<CategoryTile[]> {
  const chosen = items.filter(({ category }) => category)
  const all = await listCategories()
  const top = topCategories(all).slice(0, limit)
  const wanted = chosen.length > 0 ? chosen : top.map(({ handle }) => ({ category: handle, label: "", image: "" }))

  const found = wanted.flatMap((item) =>
    all.filter(({ handle }) => handle === item.category).map((category) => ({ ...item, category })),
  )
  const covers = await categoryCovers(
    await getMarket(),
    found.map(({ category }) => category.id),
  )
  return found.map(({ category, label, image }, index) => ({
    label: label || category.name,
    href: categoryPath(category.handle),
    picture: image || covers[index].picture,
    count: covers[index].count,
  }))
}
