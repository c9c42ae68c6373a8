import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import { ERPNEXT_EVENTS } from "./events"
import { announceDueHints } from "./inbox/announce-hints"
import { unlessBusy } from "./locks"
import { erpnextOf } from "./resolve"
import { retryFailure } from "./retry-failure"

const SWEEP_MS = 45_000

/** Takes up whatever a crash or a fault left behind: runs, hints, ids to write back, and failed records. */
export async function sweep(container: MedusaContainer): Promise<void> {
  const erpnext = erpnextOf(container)
  if (!(await erpnext.isConfigured())) return
  await container.resolve(Modules.EVENT_BUS).emit({ name: ERPNEXT_EVENTS.RUN_QUEUED, data: {} })
  await announceDueHints(container)
  await unlessBusy(container, "retries", async () => {
    const deadline = Date.now() + SWEEP_MS
    const due = await erpnext.listErpnextFailures(
      { retry_at: { $lte: new Date() } },
      { order: { retry_at: "ASC" }, take: 200 },
    )
    for (const failure of due) if (Date.now() < deadline) await retryFailure(container, failure)
  })
}
