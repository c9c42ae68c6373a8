import type { MedusaContainer } from "@medusajs/framework/types"
import type { Run } from "../../modules/erpnext/service"
import { enqueue, queueOf } from "../../queue/queue"
import { emptyReport } from "../catalogue/report"
import { withLock } from "../locks"
import { erpnextOf } from "../resolve"
import { ALL, TASKS } from "../tasks"
import { PROGRESS } from "./progress"

export type RunRequest = Pick<Run, "kind" | "trigger"> & Partial<Pick<Run, "dry_run" | "confirmed_removals">>

/** All runs share one key, so that no two overlap. */
function announceRun(container: MedusaContainer, { id }: Run): Promise<void> {
  return enqueue(container, TASKS.RUN, [{ key: ALL, data: { id } }])
}

export async function nextRun(container: MedusaContainer): Promise<Run | undefined> {
  return (
    await erpnextOf(container).listErpnextRuns({ status: ["queued", "running"] }, { order: { id: "ASC" }, take: 1 })
  )[0]
}

/** A run is a row first and a task second, and a crash can come between the two. */
export async function requeueLostRun(container: MedusaContainer): Promise<void> {
  const run = await nextRun(container)
  if (run && !(await queueOf(container).store.count(TASKS.RUN))) await announceRun(container, run)
}

/** Nothing runs by itself before the merchant has set ERPNext up or synced once. */
export async function isInUse(container: MedusaContainer): Promise<boolean> {
  const erpnext = erpnextOf(container)
  return (
    (await erpnext.isConfigured()) && Boolean((await erpnext.getConnectedAt()) ?? (await erpnext.getValue(PROGRESS)))
  )
}

/** Asking for what is already waiting gives that run. */
export async function queueRun(container: MedusaContainer, request: RunRequest): Promise<Run> {
  const erpnext = erpnextOf(container)
  await erpnext.getConnection()
  const wanted = { dry_run: false, confirmed_removals: 0, ...request, status: "queued" as const }
  const run = await withLock(container, "queue-run", async () => {
    const [waiting] = await erpnext.listErpnextRuns(wanted, { take: 1 })
    return waiting ?? erpnext.createErpnextRuns({ ...wanted, counts: emptyReport().counts })
  })
  await announceRun(container, run)
  return run
}
