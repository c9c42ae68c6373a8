import type { MedusaContainer } from "@medusajs/framework/types"
import { isInUse, queueRun } from "../erpnext/runs/queue-run"
import { ALL, queueKeys, TASKS } from "../erpnext/tasks"
import { configuredOptions } from "../modules/merchant-suite/configured"

export default async function pollErpnext(container: MedusaContainer): Promise<void> {
  if (!(await isInUse(container))) return
  await queueRun(container, { kind: "changes", trigger: "poll" })
  await queueKeys(container, TASKS.POLL, [ALL])
}

export const config = { name: "erpnext-poll", schedule: configuredOptions().erpnext.pollSchedule }
