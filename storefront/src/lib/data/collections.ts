import type { HttpTypes } from "@medusajs/types"
import { listAll } from "../backend"
import { findRemembered, remember } from "../remember"

export type Collection = Pick<HttpTypes.StoreCollection, "id" | "title" | "handle">

export function listCollections(maxAgeMs?: number): Promise<Collection[]> {
  const query = { fields: "id,title,handle", order: "id" }
  const load = (): Promise<Collection[]> => listAll("/store/collections", "collections", { query })
  return remember("collections", load, maxAgeMs)
}

export function findCollection(handle: string): Promise<Collection | undefined> {
  return findRemembered(listCollections, (all) => all.find((collection) => collection.handle === handle))
}

/** A design may name a collection by handle or by title, in any case. */
export function matchCollection(name: string): Promise<Collection | undefined> {
  const isNamed = (value: string): boolean => value.trim().toLowerCase() === name.trim().toLowerCase()
  return findRemembered(
    listCollections,
    (all) => all.find(({ handle }) => isNamed(handle)) ?? all.find(({ title }) => isNamed(title)),
  )
}
