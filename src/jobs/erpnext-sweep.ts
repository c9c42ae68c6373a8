import type { MedusaContainer } from "@medusajs/framework/types"
import { erpnextOf } from "../erpnext/resolve"
import { requeueLostRun } from "../erpnext/runs/queue-run"

export default async function sweepErpnext(container: MedusaContainer): Promise<void> {
  if (await erpnextOf(container).isConfigured()) await requeueLostRun(container)
}

export const config = { name: "erpnext-sweep", schedule: "* * * * *" }
