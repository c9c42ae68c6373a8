import { TAGS } from "@helpers/cache-tags"
import type { HttpTypes } from "@medusajs/types"
import { cache } from "react"
import { listAll } from "../backend"
import { cached } from "../cache/cached"

export type Collection = Pick<HttpTypes.StoreCollection, "id" | "title" | "handle">

export const listCollections = cache((): Promise<Collection[]> => {
  const query = { fields: "id,title,handle", order: "id" }
  const load = (): Promise<Collection[]> => listAll("/store/collections", "collections", { query })
  return cached(load, { key: ["collections"], tags: [TAGS.COLLECTIONS] })
})

export async function findCollection(handle: string): Promise<Collection | undefined> {
  return (await listCollections()).find((collection) => collection.handle === handle)
}

/** A design may name a collection by handle or by title, in any case. */
export async function matchCollection(name: string): Promise<Collection | undefined> {
  const isNamed = (value: string): boolean => value.trim().toLowerCase() === name.trim().toLowerCase()
  const all = await listCollections()
  return all.find(({ handle }) => isNamed(handle)) ?? all.find(({ title }) => isNamed(title))
}
