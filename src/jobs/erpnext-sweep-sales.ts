import type { MedusaContainer } from "@medusajs/framework/types"
import { sweepOrders } from "../erpnext/orders/sweep-orders"
import { settledUntil } from "../orders/changed-orders"

export default async function erpnextSweepSales(container: MedusaContainer): Promise<void> {
  await sweepOrders(container, settledUntil())
}

export const config = { name: "erpnext-sweep-sales", schedule: "* * * * *" }
