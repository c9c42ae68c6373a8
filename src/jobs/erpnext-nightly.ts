import type { MedusaContainer } from "@medusajs/framework/types"
import { configuredOptions } from "../modules/merchant-suite/configured"
import { reconcileErpnextWorkflow } from "../workflows/erpnext/reconcile"

export default async function reconcileErpnext(container: MedusaContainer): Promise<void> {
  await reconcileErpnextWorkflow(container).run()
}

export const config = { name: "erpnext-nightly", schedule: configuredOptions().erpnext.nightlySchedule }
