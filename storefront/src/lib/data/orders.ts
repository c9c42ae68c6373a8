import type { HttpTypes } from "@medusajs/types"
import { nullIfMissing } from "../backend"
import { asCustomer, isId } from "../session"

export type Order = HttpTypes.StoreOrder & { discount_subtotal?: number }

export async function retrieveOrder(id: string): Promise<Order | null> {
  if (!isId(id)) return null
  return (await asCustomer<{ order: Order }>(`/store/orders/${id}`).catch(nullIfMissing))?.order ?? null
}
