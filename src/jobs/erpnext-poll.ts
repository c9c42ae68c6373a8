import type { MedusaContainer } from "@medusajs/framework/types"
import { configuredOptions } from "../modules/merchant-suite/configured"
import { pollErpnextWorkflow } from "../workflows/erpnext/poll"

export default async function pollErpnext(container: MedusaContainer): Promise<void> {
  await pollErpnextWorkflow(container).run()
}

export const config = { name: "erpnext-poll", schedule: configuredOptions().erpnext.pollSchedule }
