import type { MedusaContainer } from "@medusajs/framework/types"
import { scheduleOf } from "../erpnext/schedules"
import { reconcileErpnextWorkflow } from "../workflows/erpnext/reconcile"

export default async function reconcileErpnext(container: MedusaContainer): Promise<void> {
  await reconcileErpnextWorkflow(container).run()
}

export const config = { name: "erpnext-nightly", schedule: scheduleOf("nightlySchedule") }
