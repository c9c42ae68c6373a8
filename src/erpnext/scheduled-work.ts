import type { MedusaContainer } from "@medusajs/framework/types"
import { PROGRESS } from "./catalogue/runs/progress"
import { queueRun } from "./catalogue/runs/queue-run"
import { pollHints } from "./inbox/poll-hints"
import { unlessBusy } from "./locks"
import { prune } from "./prune"
import { erpnextOf } from "./resolve"

/** Nothing runs by itself before the merchant has set ERPNext up or synced once. */
async function isInUse(container: MedusaContainer): Promise<boolean> {
  const erpnext = erpnextOf(container)
  return (
    (await erpnext.isConfigured()) && Boolean((await erpnext.getConnectedAt()) ?? (await erpnext.getValue(PROGRESS)))
  )
}

export async function poll(container: MedusaContainer): Promise<void> {
  if (!(await isInUse(container))) return
  await queueRun(container, { kind: "changes", trigger: "poll" })
  await unlessBusy(container, "poll", () => pollHints(container))
}

export async function reconcile(container: MedusaContainer): Promise<void> {
  if (!(await isInUse(container))) return
  await queueRun(container, { kind: "full", trigger: "nightly" })
  await prune(container)
}
