import type { MedusaContainer } from "@medusajs/framework/types"
import { z } from "@medusajs/framework/zod"
import { isErpnextError } from "../client/error"
import { clientOf } from "../resolve"

/** Those of the orders that ERPNext has taken off its own stock, as a reservation or as a delivery. */
export async function countedOrders(container: MedusaContainer, orderIds: string[]): Promise<Set<string>> {
  const client = await clientOf(container)
  try {
    const rows = await client.list("Sales Order", z.object({ medusa_order_id: z.string() }), {
      filters: [
        ["medusa_order_id", "in", orderIds],
        ["docstatus", "=", 1],
        ["status", "not in", ["On Hold", "Closed"]],
      ],
    })
    return new Set(rows.map((row) => row.medusa_order_id))
  } catch (error) {
    // Without the field, or the right to read orders, none can have been sent.
    if (isErpnextError(error) && !error.transient) return new Set()
    throw error
  }
}
