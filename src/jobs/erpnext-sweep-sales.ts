import type { MedusaContainer } from "@medusajs/framework/types"
import { sweepOrders } from "../erpnext/orders/sweep-orders"

// A checkout makes its order before the payment is authorised, and deletes it again if that fails.
const CHECKOUT_MS = 2 * 60_000

export default async function erpnextSweepSales(container: MedusaContainer): Promise<void> {
  await sweepOrders(container, new Date(Date.now() - CHECKOUT_MS))
}

export const config = { name: "erpnext-sweep-sales", schedule: "* * * * *" }
