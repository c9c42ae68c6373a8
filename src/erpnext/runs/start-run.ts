import type { MedusaContainer } from "@medusajs/framework/types"
import type { Run } from "../../modules/erpnext/service"
import type { Counts } from "../admin-api"
import { explain } from "../client/error"
import { erpnextOf } from "../resolve"
import { performRun } from "./perform-run"

const MOST_STARTS = 5

/** Polls that found nothing, or failed like the last, would bury the runs that matter. Only the newest is kept. */
async function dropRepeatedPoll(container: MedusaContainer, newest: string): Promise<void> {
  const erpnext = erpnextOf(container)
  const [last, before] = await erpnext.listErpnextRuns(
    { trigger: "poll", id: { $lte: newest } },
    { order: { id: "DESC" }, take: 2 },
  )
  if (!before) return
  const { created, updated, deleted } = before.counts as Counts
  const saysNothingNew = created + updated + deleted === 0 && (!before.error || before.error === last.error)
  if (saysNothingNew && before.held_removals <= last.held_removals) await erpnext.deleteErpnextRuns(before.id)
}

/** Does a run, or goes on with one that was interrupted, and records how it ended. */
export async function startRun(container: MedusaContainer, run: Run, signal: AbortSignal): Promise<void> {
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
    error = await performRun(container, run, signal).then(() => null, explain)
    if (error) signal.throwIfAborted()
  }
  await erpnext.updateErpnextRuns({ id, status: error ? "failed" : "succeeded", error, finished_at: new Date() })
  if (run.trigger === "poll") await dropRepeatedPoll(container, id)
}
