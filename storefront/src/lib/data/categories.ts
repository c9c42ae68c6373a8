import type { HttpTypes } from "@medusajs/types"
import { listAll } from "../backend"
import { findRemembered, remember } from "../remember"

export type Category = Pick<
  HttpTypes.StoreProductCategory,
  "id" | "name" | "handle" | "description" | "rank" | "parent_category_id"
>

export function listCategories(maxAgeMs?: number): Promise<Category[]> {
  const query = { fields: "id,name,handle,description,rank,parent_category_id", order: "id" }
  const load = async (): Promise<Category[]> => {
    const all = await listAll<"product_categories", Category>("/store/product-categories", "product_categories", {
      query,
    })
    return all.sort((one, other) => (one.rank ?? 0) - (other.rank ?? 0))
  }
  return remember("categories", load, maxAgeMs)
}

export function findCategory(handle: string): Promise<Category | undefined> {
  return findRemembered(listCategories, (all) => all.find((category) => category.handle === handle))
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

/** The ids of a category and of everything under it. */
export function familyIds(category: Category, all: Category[]): string[] {
  return [category.id, ...childrenOf(category, all).flatMap((child) => familyIds(child, all))]
}
