import { backend } from "../backend"
import { remember } from "../remember"

type Shop = { name: string; default_region_id: string | null }

export function retrieveShop(): Promise<Shop> {
  return remember("shop", async () => (await backend<{ shop: Shop }>("/store/shop")).shop)
}

/** Never fails: error pages carry the name too. */
export async function shopName(): Promise<string> {
  return (await retrieveShop().catch(() => undefined))?.name || "Shop"
}
