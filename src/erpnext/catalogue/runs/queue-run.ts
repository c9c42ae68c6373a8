import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import type { Run } from "../../../modules/erpnext/service"
import { ERPNEXT_EVENTS } from "../../events"
import { withLock } from "../../locks"
import { erpnextOf } from "../../resolve"
import { emptyReport } from "../report"

export type RunRequest = Pick<Run, "kind" | "trigger"> & Partial<Pick<Run, "dry_run" | "confirmed_removals">>

/** Asking for what is already waiting gives that run. */
export async function queueRun(container: MedusaContainer, request: RunRequest): Promise<Run> {
  const erpnext = erpnextOf(container)
  await erpnext.getConnection()
  const wanted = { dry_run: false, confirmed_removals: 0, ...request, status: "queued" as const }
  const run = await withLock(container, "queue-run", async () => {
    const [waiting] = await erpnext.listErpnextRuns(wanted, { take: 1 })
    return waiting ?? erpnext.createErpnextRuns({ ...wanted, counts: emptyReport().counts })
  })
  await container.resolve(Modules.EVENT_BUS).emit({ name: ERPNEXT_EVENTS.RUN_QUEUED, data: { id: run.id } })
  return run
}
