import type { MedusaContainer } from "@medusajs/framework/types"
import { MedusaError } from "@medusajs/framework/utils"
import { list } from "./list"

export type Store = {
  id: string
  default_region_id: string | null
  default_sales_channel_id: string | null
  default_location_id: string | null
  supported_currencies: { currency_code: string; is_default: boolean }[]
}

export async function readStore(container: MedusaContainer): Promise<Store> {
  const [store] = await list<Store>(container, "store", {
    fields: ["id", "default_region_id", "default_sales_channel_id", "default_location_id", "supported_currencies.*"],
    take: 1,
  })
  if (!store) throw new MedusaError(MedusaError.Types.NOT_FOUND, "There is no store. Restart Medusa, which makes one.")
  return store
}
