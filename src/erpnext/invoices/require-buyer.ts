import type { MedusaContainer } from "@medusajs/framework/types"
import { MedusaError } from "@medusajs/framework/utils"
import { readRows } from "../read-rows"

type Bought = { customer?: { id: string; has_account: boolean } | null }

/** A guest has only the order's address as proof. An account's invoice needs that account, because it can show its terms. */
export async function requireBuyer(container: MedusaContainer, orderId: string, customerId?: string): Promise<void> {
  const [order] = await readRows<Bought>(container, "order", ["customer.id", "customer.has_account"], ["id", [orderId]])
  if (!order?.customer?.has_account || order.customer.id === customerId) return
  throw new MedusaError(MedusaError.Types.UNAUTHORIZED, "Sign in to the account that placed this order.")
}
