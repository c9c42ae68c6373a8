import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import type { Run } from "../../../modules/erpnext/service"
import { explain } from "../../client/error"
import { ERPNEXT_EVENTS } from "../../events"
import { unlessBusy } from "../../locks"
import { erpnextOf } from "../../resolve"
import type { Counts } from "../report"
import { performRun } from "./perform-run"

const MOST_STARTS = 5

/** Polls that found nothing, or failed like the last, would bury the runs that matter. Only the newest is kept. */
async function dropDullPolls(container: MedusaContainer, newest: string): Promise<void> {
  const erpnext = erpnextOf(container)
  const [last, before] = await erpnext.listErpnextRuns(
    { trigger: "poll", id: { $lte: newest } },
    { order: { id: "DESC" }, take: 2 },
  )
  if (!before) return
  const { created, updated, deleted } = before.counts as Counts
  const isDull = created + updated + deleted === 0 && (!before.error || before.error === last.error)
  if (isDull && before.held_removals <= last.held_removals) await erpnext.deleteErpnextRuns(before.id)
}

async function workOff(container: MedusaContainer, run: Run): Promise<void> {
  const erpnext = erpnextOf(container)
  const { id, attempts } = run
  let error: string | null = `It was interrupted ${MOST_STARTS} times. Check the server's memory, then sync again.`
  if (attempts < MOST_STARTS) {
    await erpnext.updateErpnextRuns({
      id,
      status: "running",
      attempts: attempts + 1,
      started_at: run.started_at ?? new Date(),
    })
    error = await performRun(container, run).then(() => null, explain)
  }
  await erpnext.updateErpnextRuns({ id, status: error ? "failed" : "succeeded", error, finished_at: new Date() })
  if (run.trigger === "poll") await dropDullPolls(container, id)
}

/** One run at a time, on whichever machine gets the lock. A run that it finds "running" was therefore killed. */
export async function workOffRuns(container: MedusaContainer): Promise<void> {
  const erpnext = erpnextOf(container)
  const worked = await unlessBusy(container, "run", async () => {
    for (;;) {
      const [run] = await erpnext.listErpnextRuns({ status: ["queued", "running"] }, { order: { id: "ASC" }, take: 1 })
      if (!run) return
      await workOff(container, run)
    }
  })
  if (worked) await container.resolve(Modules.EVENT_BUS).emit({ name: ERPNEXT_EVENTS.WRITES_QUEUED, data: {} })
}
