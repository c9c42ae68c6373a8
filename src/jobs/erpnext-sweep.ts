import type { MedusaContainer } from "@medusajs/framework/types"
import { sweepErpnextWorkflow } from "../workflows/erpnext/sweep"

export default async function sweepErpnext(container: MedusaContainer): Promise<void> {
  await sweepErpnextWorkflow(container).run()
}

export const config = { name: "erpnext-sweep", schedule: "* * * * *" }
