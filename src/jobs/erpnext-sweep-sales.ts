import type { MedusaContainer } from "@medusajs/framework/types"
import { sweepErpnextSalesWorkflow } from "../workflows/erpnext-orders/sweep-sales"

// A checkout makes its order before the payment is authorised, and deletes it again if that fails.
const SETTLING_MS = 2 * 60_000

export default async function erpnextSweepSales(container: MedusaContainer): Promise<void> {
  await sweepErpnextSalesWorkflow(container).run({ input: { until: new Date(Date.now() - SETTLING_MS).toISOString() } })
}

export const config = { name: "erpnext-sweep-sales", schedule: "* * * * *" }
