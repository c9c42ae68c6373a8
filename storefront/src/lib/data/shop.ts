import type { HttpTypes } from "@medusajs/types"
import { cache } from "react"
import { backend, listAll } from "../backend"
import CacheHandler from "../cache/handler.mjs"

export type Shop = {
  name: string
  default_region_id: string | null
  /** Where uploads are served, if not by the backend. */
  file_url?: string | null
  regions: HttpTypes.StoreRegion[]
}

const KEY = "shop"

async function readShop(): Promise<Shop> {
  const query = { fields: "id,name,currency_code,*countries", order: "id" }
  const [{ shop }, regions] = await Promise.all([
    backend<{ shop: Omit<Shop, "regions"> }>("/store/shop"),
    listAll<"regions", HttpTypes.StoreRegion>("/store/regions", "regions", { query }),
  ])
  return { ...shop, regions }
}

/** The proxy needs this too, and has no other way to the cache. A change to it empties the whole cache. */
export const retrieveShop = cache(async (afresh?: "afresh"): Promise<Shop> => {
  const handler = new CacheHandler()
  const known = await handler.get(KEY)
  if (known && !afresh) return known.value as Shop
  const shop = await readShop()
  await handler.set(KEY, shop)
  return shop
})

/** Never fails: error pages carry the name too. */
export async function shopName(): Promise<string> {
  return (await retrieveShop().catch(() => undefined))?.name || "Shop"
}
