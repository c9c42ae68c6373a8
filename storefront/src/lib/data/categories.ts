import { TAGS } from "@helpers/cache-tags"
import type { HttpTypes } from "@medusajs/types"
import { cache } from "react"
import { listAll } from "../backend"
import { cached } from "../cache/cached"

export type Category = Pick<
  HttpTypes.StoreProductCategory,
  "id" | "name" | "handle" | "description" | "rank" | "parent_category_id"
>

export const listCategories = cache((): Promise<Category[]> => {
  const query = { fields: "id,name,handle,description,rank,parent_category_id", order: "id" }
  const load = async (): Promise<Category[]> => {
    const all = await listAll<"product_categories", Category>("/store/product-categories", "product_categories", {
      query,
    })
    return all.sort((one, other) => (one.rank ?? 0) - (other.rank ?? 0))
  }
  return cached(load, { key: ["categories"], tags: [TAGS.CATEGORIES] })
})

export async function findCategory(handle: string): Promise<Category | undefined> {
  return (await listCategories()).find((category) => category.handle === handle)
}

/** A category whose parent is hidden from the shop counts as a top one. */
export function topCategories(all: Category[]): Category[] {
  const ids = new Set(all.map(({ id }) => id))
  return all.filter(({ parent_category_id }) => !parent_category_id || !ids.has(parent_category_id))
}

export function childrenOf(parent: Category, all: Category[]): Category[] {
  return all.filter(({ parent_category_id }) => parent_category_id === parent.id)
}

export function ancestorsOf(category: Category, all: Category[]): Category[] {
  const parent = all.find(({ id }) => id === category.parent_category_id)
  return parent ? [...ancestorsOf(parent, all), parent] : []
}

/** The category that a path such as `kitchen/mugs` ends in, where the handle before its own is one above it. */
export function categoryUnder(path: string, all: Category[]): Category | undefined {
  const isAt = (category: Category): boolean =>
    ancestorsOf(category, all).some(({ handle }) => `/${path}`.endsWith(`/${handle}/${category.handle}`))
  return all.find((category) => path.endsWith(`/${category.handle}`) && isAt(category))
}
