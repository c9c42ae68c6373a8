import type { MedusaContainer } from "@medusajs/framework/types"
import { startComparison } from "../erpnext/reconcile/order-runs"
import { erpnextOf } from "../erpnext/resolve"
import { prune } from "../erpnext/runs/prune"
import { isInUse, queueRun } from "../erpnext/runs/queue-run"
import { configuredOptions } from "../modules/merchant-suite/configured"

export default async function reconcileErpnext(container: MedusaContainer): Promise<void> {
  if (!(await isInUse(container))) return
  await queueRun(container, { kind: "full", trigger: "nightly" })
  if (await erpnextOf(container).getConnectedAt()) await startComparison(container)
  await prune(container)
}

export const config = { name: "erpnext-nightly", schedule: configuredOptions().erpnext.nightlySchedule }
